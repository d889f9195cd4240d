package org.railbench.simulator.world;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;

/** A train: the pieces that it stands on, and how far its head has come on the foremost. */
final class Train {
    static final double METRES_PER_SECOND = 10;
    private static final double METRES = 60;

    private final String name;
    /** The head's leg first. */
    private Deque<Leg> legs = new ArrayDeque<>();

    private double head;
    private boolean driven;
    private boolean shunting;

    Train(String name, Leg leg, boolean shunting) {
        this.name = name;
        this.shunting = shunting;
        legs.add(leg);
        head = leg.piece().metres();
    }

    String name() {
        return name;
    }

    Leg front() {
        return legs.getFirst();
    }

    Collection<Leg> legs() {
        return legs;
    }

    boolean isDriven() {
        return driven;
    }

    void setDriven(boolean isDriven) {
        driven = isDriven;
    }

    boolean isShunting() {
        return shunting;
    }

    void setShunting(boolean isShunting) {
        shunting = isShunting;
    }

    boolean isAtEndOfLeg() {
        return head >= front().piece().metres();
    }

    /** Goes on by that much, or to the end of the leg; returns what is left of the distance. */
    double roll(double metres) {
        double left = Math.max(0, head + metres - front().piece().metres());
        head = Math.min(head + metres, front().piece().metres());
        while (legs.size() > 1 && lengthOnLegs() - legs.getLast().piece().metres() >= METRES) {
            legs.removeLast();
        }
        return left;
    }

    void enter(Leg leg) {
        legs.addFirst(leg);
        head = 0;
    }

    /** A train that changes direction goes on as a shunting move, until a main signal makes it a train again. */
    void reverse() {
        double tail = Math.max(0, lengthOnLegs() - METRES);
        Deque<Leg> turned = new ArrayDeque<>();
        legs.forEach(leg -> turned.addFirst(leg.reversed()));
        legs = turned;
        head = front().piece().metres() - tail;
        shunting = true;
    }

    /** From the head back to the start of the last leg. */
    private double lengthOnLegs() {
        double metres = head - front().piece().metres();
        for (Leg leg : legs) {
            metres += leg.piece().metres();
        }
        return metres;
    }
}
