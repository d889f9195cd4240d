package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** A station that could be built on flat ground: it grows from west to east, and only neighbouring rails meet. */
final class RandomYard {
    private static final int MOST_RAILS = 7;

    private final Random random;
    private final List<TrackElement> elements = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    /** The open ends, from north to south. */
    private final List<ElementEnd> rails = new ArrayList<>();

    private RandomYard(long seed) {
        random = new Random(seed * 7919);
    }

    static Trackwork of(long seed, int steps) {
        return withFlyovers(seed, steps, 0);
    }

    /** At each flyover two rails change places. */
    static Trackwork withFlyovers(long seed, int steps, int flyovers) {
        RandomYard yard = new RandomYard(seed);
        yard.start(0, ElementKind.LINE);
        yard.start(1, ElementKind.LINE);
        for (int step = 0; step < steps; step++) {
            yard.grow(yard.random.nextInt(yard.rails.size() - 1));
            if (flyovers > 0 && step % (steps / flyovers) == steps / flyovers / 2) {
                Collections.swap(yard.rails, 0, 1);
            }
        }
        while (!yard.rails.isEmpty()) {
            yard.finish(0, yard.rails.size() <= 2 ? ElementKind.LINE : ElementKind.BUFFER);
        }
        Collections.shuffle(yard.elements, yard.random);
        return new Trackwork(yard.elements, yard.links, yard.signals, List.of(), List.of());
    }

    private void grow(int upper) {
        int either = upper + random.nextInt(2);
        boolean widens = rails.size() < 3 || rails.size() < MOST_RAILS && random.nextBoolean();
        switch (random.nextInt(10)) {
            case 0, 1 -> track(either);
            case 2, 3 -> crossover(upper);
            case 4 -> diamond(upper);
            case 5 -> {
                if (widens) {
                    start(either + random.nextInt(2), ElementKind.BUFFER);
                } else {
                    finish(either, ElementKind.BUFFER);
                }
            }
            default -> {
                if (widens) {
                    track(split(either, random.nextBoolean()));
                } else {
                    merge(upper, random.nextBoolean());
                }
            }
        }
    }

    private ElementEnd add(ElementKind kind, TrackPort port) {
        String name = kind.name().charAt(0) + String.valueOf(elements.size());
        elements.add(new TrackElement(
                kind,
                name,
                kind == ElementKind.BUFFER ? Optional.empty() : Optional.of(name.replace('P', 'V')),
                OptionalInt.empty(),
                OptionalInt.empty(),
                TrackElement.Drive.POWERED));
        return new ElementEnd(kind, name, port);
    }

    private static ElementEnd port(ElementEnd element, TrackPort port) {
        return new ElementEnd(element.kind(), element.element(), port);
    }

    private void start(int place, ElementKind kind) {
        rails.add(place, add(kind, TrackPort.A));
        track(place);
    }

    private void finish(int place, ElementKind kind) {
        track(place);
        links.add(new Link(rails.remove(place), add(kind, TrackPort.A)));
    }

    private void track(int place) {
        ElementEnd track = add(ElementKind.TRACK, TrackPort.A);
        links.add(new Link(rails.set(place, port(track, TrackPort.B)), track));
        for (ElementEnd end : List.of(track, rails.get(place))) {
            if (random.nextBoolean()) {
                signals.add(new Signal("S" + signals.size(), SignalType.EXIT, end, List.of(), false, Optional.empty()));
            }
        }
    }

    /** Returns the place of the diverging leg. */
    private int split(int place, boolean south) {
        ElementEnd point = add(ElementKind.POINT, TrackPort.TIP);
        links.add(new Link(rails.set(place, port(point, TrackPort.STRAIGHT)), point));
        rails.add(south ? place + 1 : place, port(point, TrackPort.DIVERGING));
        return south ? place + 1 : place;
    }

    private void merge(int upper, boolean south) {
        ElementEnd point = add(ElementKind.POINT, TrackPort.TIP);
        links.add(new Link(rails.remove(south ? upper : upper + 1), port(point, TrackPort.DIVERGING)));
        links.add(new Link(rails.set(upper, point), port(point, TrackPort.STRAIGHT)));
    }

    private void crossover(int upper) {
        boolean south = random.nextBoolean();
        split(south ? upper : upper + 1, south);
        merge(south ? upper + 1 : upper, south);
    }

    /** A diverging leg crosses the rail below it. */
    private void diamond(int upper) {
        if (rails.size() < MOST_RAILS) {
            split(upper, true);
            ElementEnd diamond = add(random.nextBoolean() ? ElementKind.SLIP : ElementKind.CROSSING, TrackPort.A1);
            links.add(new Link(rails.set(upper + 1, port(diamond, TrackPort.B2)), diamond));
            links.add(new Link(rails.set(upper + 2, port(diamond, TrackPort.B1)), port(diamond, TrackPort.A2)));
        }
    }
}
