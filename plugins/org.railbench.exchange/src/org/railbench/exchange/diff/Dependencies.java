package org.railbench.exchange.diff;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.exchange.documents.Terms;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** What the working of a route rests on, in one version of a station. In doubt a thing is counted in. */
final class Dependencies {
    private static final Set<TrackPort> NEAR_SIDE = Set.of(TrackPort.A, TrackPort.TIP, TrackPort.A1, TrackPort.A2);
    private static final Set<TrackPort> SECOND_WAY = Set.of(TrackPort.A2, TrackPort.B2);

    private final Map<ElementEnd, ElementEnd> joins;
    private final Map<Subject, Subject> sections = new HashMap<>();
    private final Map<String, Subject> movables = new HashMap<>();
    /** For a section its elements, and the signals at and in it. */
    private final Multimap<Subject, Subject> contents = LinkedHashMultimap.create();
    /** What a route that names the key needs besides: couples, a road's sections, a point's section. */
    private final Multimap<Subject, Subject> companions = LinkedHashMultimap.create();
    /** For a signal the sections in which a train approaches it, and its distant signals. */
    private final Multimap<String, Subject> approaches = LinkedHashMultimap.create();

    Dependencies(Infrastructure layout) {
        joins = Terms.joins(layout);
        layout.elements().forEach(this::add);
        layout.couplings()
                .forEach(couple -> couple.members()
                        .forEach(one -> couple.members()
                                .forEach(other ->
                                        companions.put(movables.get(one.point()), movables.get(other.point())))));
        layout.levelCrossings()
                .forEach(road -> companions.putAll(
                        Subject.of(ElementKind.LEVEL_CROSSING, road.name()),
                        named(ElementKind.SECTION, road.sections()).toList()));
        Map<String, ElementEnd> places = new HashMap<>();
        layout.signals().forEach(signal -> places.put(signal.name(), signal.at()));
        for (Signal signal : layout.signals()) {
            Subject subject = Subject.of(ElementKind.SIGNAL, signal.name());
            Stream.of(signal.at(), joins.get(signal.at()))
                    .flatMap(this::sectionAt)
                    .forEach(section -> contents.put(section, subject));
            sectionAt(signal.at()).forEach(section -> approaches.put(signal.name(), section));
            signal.announces().ifPresent(main -> {
                approaches.put(main, subject);
                approaches.putAll(main, sectionsBetween(signal.at(), places.get(main)));
            });
        }
    }

    /** The things that a module's registers drive or read. */
    static List<Subject> wiredTo(FieldModule module) {
        return module.registers().stream()
                .map(register -> Subject.of(register.kind(), register.element()))
                .toList();
    }

    /** What the row itself names, and the points coupled to those. */
    Set<Subject> namedBy(Route route) {
        Set<Subject> named = new LinkedHashSet<>();
        named.add(Subject.of(ElementKind.SIGNAL, route.from()));
        named.add(Subject.of(route.toKind(), route.to()));
        Stream.of(route.sections(), route.overlap(), route.fouling())
                .flatMap(names -> named(ElementKind.SECTION, names))
                .forEach(named::add);
        route.allPoints().stream()
                .flatMap(setting -> Stream.ofNullable(movables.get(setting.point())))
                .forEach(named::add);
        named(ElementKind.LEVEL_CROSSING, route.levelCrossings()).forEach(named::add);
        List.copyOf(named).forEach(subject -> named.addAll(companions.get(subject)));
        return named;
    }

    /** That, with the approach, the sections that lock its points, and all that stands in or at any of these. */
    Set<Subject> of(Route route) {
        Set<Subject> all = namedBy(route);
        List.copyOf(all).stream().filter(sections::containsKey).forEach(element -> all.add(sections.get(element)));
        all.addAll(approaches.get(route.from()));
        List.copyOf(all).forEach(subject -> all.addAll(contents.get(subject)));
        return all;
    }

    private void add(TrackElement element) {
        Subject subject = Subject.of(element.kind(), element.name());
        if (element.drive() != TrackElement.Drive.NONE) {
            movables.put(element.name(), subject);
        }
        element.section().map(name -> Subject.of(ElementKind.SECTION, name)).ifPresent(section -> {
            sections.put(subject, section);
            contents.put(section, subject);
        });
    }

    private Stream<Subject> sectionAt(ElementEnd end) {
        return Stream.ofNullable(sections.get(Subject.of(end.kind(), end.element())));
    }

    /** Every way from a distant signal leads to its main signal, so the walk ends there. */
    private List<Subject> sectionsBetween(ElementEnd distant, ElementEnd main) {
        Set<ElementEnd> exits = new HashSet<>(List.of(main));
        Deque<ElementEnd> pending = new ArrayDeque<>(List.of(distant));
        while (!pending.isEmpty()) {
            ElementEnd exit = pending.pop();
            if (joins.containsKey(exit) && exits.add(exit)) {
                ElementEnd entry = joins.get(exit);
                Stream.of(TrackPort.values())
                        .filter(port -> leadsOn(entry, port))
                        .forEach(port -> pending.add(new ElementEnd(entry.kind(), entry.element(), port)));
            }
        }
        return exits.stream()
                .flatMap(this::sectionAt)
                .sorted(Comparator.comparing(Subject::name))
                .toList();
    }

    private static boolean leadsOn(ElementEnd entry, TrackPort exit) {
        boolean crossesOver =
                entry.kind() == ElementKind.CROSSING && SECOND_WAY.contains(entry.port()) != SECOND_WAY.contains(exit);
        return NEAR_SIDE.contains(entry.port()) != NEAR_SIDE.contains(exit) && !crossesOver;
    }

    private static Stream<Subject> named(ElementKind kind, List<String> names) {
        return names.stream().map(name -> Subject.of(kind, name));
    }
}
