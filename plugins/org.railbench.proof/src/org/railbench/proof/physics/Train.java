package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.railbench.interlocking.internal.StateTransfer;

/** A train of no fixed length: its head and its tail move separately, a section at a time. */
public final class Train {
    static final Comparator<Train> BY_PLACE = Comparator.comparingInt((Train train) -> train.head.number())
            .thenComparingInt(train -> train.sections.size())
            .thenComparing(train -> train.shunting);

    /** The tail's section first. */
    private final List<Integer> sections = new ArrayList<>();

    private Leg head;
    private boolean shunting;

    /** Only for telling the story; two states that differ in nothing else are the same. */
    private String name = "";

    Train(Leg head, boolean shunting) {
        this.shunting = shunting;
        enter(head);
    }

    public String name() {
        return name;
    }

    public void setName(String given) {
        name = given;
    }

    /** The head is always at the end of this leg. */
    Leg head() {
        return head;
    }

    boolean isShunting() {
        return shunting;
    }

    void setShunting(boolean isShunting) {
        shunting = isShunting;
    }

    /** How many sections it stands on. */
    public int length() {
        return sections.size();
    }

    public int headSection() {
        return head.section();
    }

    public int tailSection() {
        return sections.get(0);
    }

    boolean isIn(int section) {
        return sections.contains(section);
    }

    void enter(Leg leg) {
        if (head == null || leg.section() != head.section()) {
            sections.add(leg.section());
        }
        head = leg;
    }

    void dropTail() {
        sections.remove(0);
    }

    boolean isAtSignal() {
        return head.hasSignalFor(shunting);
    }

    void transfer(StateTransfer state, Tracks tracks) {
        head = tracks.leg(state.number(head.number()));
        // A main signal decides afresh whether the movement is a train.
        shunting = state.flag(shunting && !head.hasSignalFor(false));
        int length = state.number(sections.size());
        while (sections.size() < length) {
            sections.add(0);
        }
        sections.subList(length, sections.size()).clear();
        sections.replaceAll(section -> state.number(section - Leg.NONE) + Leg.NONE);
    }
}
