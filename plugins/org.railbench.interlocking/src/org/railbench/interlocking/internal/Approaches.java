package org.railbench.interlocking.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** The sections in which a driver may already have been told what a signal shows. */
final class Approaches {
    private final Map<ElementEnd, ElementEnd> joined = new HashMap<>();
    private final Map<ElementEnd, String> sectionByEnd = new HashMap<>();
    private final Map<String, String> nearest = new HashMap<>();
    private final Map<String, Set<String>> whole = new HashMap<>();

    Approaches(Infrastructure infrastructure) {
        for (Link link : infrastructure.links()) {
            joined.put(link.first(), link.second());
            joined.put(link.second(), link.first());
        }
        for (TrackElement element : infrastructure.elements()) {
            element.section()
                    .ifPresent(section -> Stream.of(TrackPort.values())
                            .map(port -> new ElementEnd(element.kind(), element.name(), port))
                            .filter(joined::containsKey)
                            .forEach(end -> sectionByEnd.put(end, section)));
        }
        Map<String, ElementEnd> places = new HashMap<>();
        for (Signal signal : infrastructure.signals()) {
            places.put(signal.name(), signal.at());
            nearest.put(signal.name(), sectionByEnd.get(signal.at()));
            whole.put(
                    signal.name(),
                    new HashSet<>(nearestTo(signal.name()).stream().toList()));
        }
        for (Signal distant : infrastructure.signals()) {
            distant.announces().ifPresent(main -> addSectionsBetween(distant.at(), places.get(main), whole.get(main)));
        }
    }

    /** The section in which a train stands before the signal. */
    Optional<String> nearestTo(String signal) {
        return Optional.ofNullable(nearest.get(signal));
    }

    /** That section, and those back to the one before each distant signal. */
    Set<String> of(String signal) {
        return whole.get(signal);
    }

    /** Every way from a distant signal leads to its main signal, so the search ends there. */
    private void addSectionsBetween(ElementEnd distant, ElementEnd main, Set<String> sections) {
        Set<ElementEnd> seen = new HashSet<>(List.of(main));
        Deque<ElementEnd> exits = new ArrayDeque<>(List.of(distant));
        while (!exits.isEmpty()) {
            ElementEnd exit = exits.pop();
            Optional.ofNullable(sectionByEnd.get(exit)).ifPresent(sections::add);
            if (seen.add(exit) && joined.containsKey(exit)) {
                ElementEnd entry = joined.get(exit);
                onward(entry).forEach(port -> exits.push(new ElementEnd(entry.kind(), entry.element(), port)));
            }
        }
    }

    private static List<TrackPort> onward(ElementEnd entry) {
        List<TrackPort> ways =
                switch (entry.port()) {
                    case A -> List.of(TrackPort.B);
                    case B -> List.of(TrackPort.A);
                    case TIP -> List.of(TrackPort.STRAIGHT, TrackPort.DIVERGING);
                    case STRAIGHT, DIVERGING -> List.of(TrackPort.TIP);
                    case A1 -> List.of(TrackPort.B1, TrackPort.B2);
                    case A2 -> List.of(TrackPort.B2, TrackPort.B1);
                    case B1 -> List.of(TrackPort.A1, TrackPort.A2);
                    case B2 -> List.of(TrackPort.A2, TrackPort.A1);
                };
        return entry.kind() == ElementKind.CROSSING ? ways.subList(0, 1) : ways;
    }
}
