package org.railbench.proof.locality;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.Coupling;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.interlocking.Wiring;
import org.railbench.interlocking.internal.CoupledPoints;

/** Cuts from a station the part that some routes can reach, as a station of its own. */
final class Slices {
    private record Slice(String name, Infrastructure infrastructure, List<Route> routes, Timers timers)
            implements Station {
        @Override
        public int formatVersion() {
            return CURRENT_FORMAT;
        }
    }

    private final Station station;
    private final Infrastructure whole;
    private final CoupledPoints coupled;
    private final Map<String, Set<String>> tiedSections = new HashMap<>();
    private final Map<String, List<TrackElement>> elementsBySection = new HashMap<>();
    private final Map<List<Object>, TrackElement> elements = new HashMap<>();
    private final Map<String, TrackElement> points = new HashMap<>();
    private final Map<String, Signal> signals = new HashMap<>();
    private final Map<ElementEnd, ElementEnd> joined = new HashMap<>();
    private final Map<List<Object>, List<Signal>> signalsByElement = new HashMap<>();
    private final Map<String, List<Signal>> distantsByMain = new HashMap<>();

    Slices(Station station) {
        this.station = station;
        whole = station.infrastructure();
        coupled = new CoupledPoints(whole.couplings());
        for (TrackElement element : whole.elements()) {
            elements.put(List.of(element.kind(), element.name()), element);
            element.section()
                    .ifPresent(section -> elementsBySection
                            .computeIfAbsent(section, unused -> new ArrayList<>())
                            .add(element));
            if (element.drive() != TrackElement.Drive.NONE) {
                points.put(element.name(), element);
            }
        }
        for (Link link : whole.links()) {
            joined.put(link.first(), link.second());
            joined.put(link.second(), link.first());
        }
        for (Signal signal : whole.signals()) {
            signals.put(signal.name(), signal);
            if (signal.type() != SignalType.DISTANT) {
                signalsByElement
                        .computeIfAbsent(
                                List.of(signal.at().kind(), signal.at().element()), unused -> new ArrayList<>())
                        .add(signal);
            }
            signal.announces()
                    .ifPresent(main -> distantsByMain
                            .computeIfAbsent(main, unused -> new ArrayList<>())
                            .add(signal));
        }
        whole.levelCrossings().forEach(crossing -> tie(crossing.sections()));
        whole.couplings()
                .forEach(coupling ->
                        tie(coupling.members().stream().map(this::sectionOf).toList()));
    }

    private void tie(List<String> sections) {
        sections.forEach(section -> tiedSections
                .computeIfAbsent(section, unused -> new LinkedHashSet<>())
                .addAll(sections));
    }

    private String sectionOf(PointSetting setting) {
        return points.get(setting.point()).section().orElseThrow();
    }

    /** Empty if a buffer is all that stands before the signal. */
    Optional<String> sectionBefore(String signal) {
        return elementAt(signals.get(signal).at()).section();
    }

    String sectionBeyond(ElementEnd end) {
        return elementAt(joined.get(end)).section().orElseThrow();
    }

    /** Of points that are coupled, only the first. */
    List<String> poweredPointsIn(Collection<String> sections) {
        Set<String> covered = new HashSet<>();
        List<String> found = new ArrayList<>();
        for (String section : sections) {
            for (TrackElement element : elementsBySection.get(section)) {
                if (element.drive() == TrackElement.Drive.POWERED && covered.add(element.name())) {
                    found.add(element.name());
                    PointPosition any =
                            element.kind() == ElementKind.DERAILER ? PointPosition.ON : PointPosition.STRAIGHT;
                    coupled.implied(new PointSetting(element.name(), any))
                            .forEach(member -> covered.add(member.point()));
                }
            }
        }
        return found;
    }

    /** The sections of the points that a route throws, and of the level crossings that it or its trains close. */
    Set<String> workedBy(Route route, Set<String> occupied) {
        Set<String> sections = new HashSet<>();
        route.allPoints()
                .forEach(setting -> coupled.implied(setting).forEach(member -> sections.add(sectionOf(member))));
        whole.levelCrossings().stream()
                .filter(crossing -> route.levelCrossings().contains(crossing.name())
                        || !Collections.disjoint(crossing.sections(), occupied))
                .forEach(crossing -> sections.addAll(crossing.sections()));
        return sections;
    }

    private TrackElement elementAt(ElementEnd end) {
        return elements.get(List.of(end.kind(), end.element()));
    }

    /** The sections of all that the route's row names. */
    Set<String> namedBy(Route route) {
        Set<String> sections = new LinkedHashSet<>();
        sectionBefore(route.from()).ifPresent(sections::add);
        Stream.of(route.sections(), route.overlap(), route.fouling()).forEach(sections::addAll);
        route.allPoints().forEach(setting -> sections.add(sectionOf(setting)));
        Stream.of(route.from(), route.to())
                .limit(route.toKind() == ElementKind.SIGNAL ? 2 : 1)
                .forEach(signal -> sections.add(sectionBefore(signal)
                        .orElseGet(() -> sectionBeyond(signals.get(signal).at()))));
        if (route.toKind() == ElementKind.LINE) {
            sections.add(route.to());
        }
        whole.levelCrossings().stream()
                .filter(crossing -> route.levelCrossings().contains(crossing.name()))
                .forEach(crossing -> sections.addAll(crossing.sections()));
        return sections;
    }

    /** With those that a coupling or a level crossing ties to them. */
    private List<String> withTied(Collection<String> sections) {
        List<String> all = new ArrayList<>(new LinkedHashSet<>(sections));
        for (int next = 0; next < all.size(); next++) {
            tiedSections.getOrDefault(all.get(next), Set.of()).stream()
                    .filter(tied -> !all.contains(tied))
                    .forEach(all::add);
        }
        return all;
    }

    /** Its parts come in the order of the sections given, so that places that are built alike give like slices. */
    Station cut(List<Route> routes, Collection<String> wanted) {
        List<String> sections = withTied(wanted);
        List<TrackElement> kept = sections.stream()
                .flatMap(section -> elementsBySection.get(section).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Link> links = linksAmong(kept, sections);
        List<Signal> posts = kept.stream()
                .flatMap(element ->
                        signalsByElement.getOrDefault(List.of(element.kind(), element.name()), List.of()).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        routes.stream()
                .map(Route::from)
                .distinct()
                .forEach(start -> posts.addAll(distantsByMain.getOrDefault(start, List.of())));
        List<LevelCrossing> crossings = whole.levelCrossings().stream()
                .filter(crossing -> sections.containsAll(crossing.sections()))
                .toList();
        List<Coupling> couplings = whole.couplings().stream()
                .filter(coupling ->
                        sections.contains(sectionOf(coupling.members().get(0))))
                .toList();
        Infrastructure part = new Infrastructure(
                whole.speed(), sections, kept, links, posts, crossings, couplings, wiringOf(kept, posts), List.of());
        return new Slice(station.name(), part, routes, station.timers());
    }

    /** Adds the buffers that end them to the elements. */
    private List<Link> linksAmong(List<TrackElement> kept, List<String> sections) {
        Set<Link> links = new LinkedHashSet<>();
        for (TrackElement element : List.copyOf(kept)) {
            for (TrackPort port : TrackPort.values()) {
                ElementEnd end = new ElementEnd(element.kind(), element.name(), port);
                ElementEnd other = joined.get(end);
                if (other != null
                        && elementAt(other).section().map(sections::contains).orElse(true)
                        && !links.contains(new Link(other, end))) {
                    links.add(new Link(end, other));
                    if (other.kind() == ElementKind.BUFFER) {
                        kept.add(elementAt(other));
                    }
                }
            }
        }
        return List.copyOf(links);
    }

    /** The logic asks of the wiring which points and lines have inputs, and which signals share lamps. */
    private Wiring wiringOf(List<TrackElement> kept, List<Signal> posts) {
        Set<List<Object>> wanted = new HashSet<>();
        kept.forEach(element -> wanted.add(
                List.of(element.kind() == ElementKind.LINE ? ElementKind.CONSENT : element.kind(), element.name())));
        posts.forEach(signal -> wanted.add(List.of(ElementKind.SIGNAL, signal.name())));
        // Addresses would keep like places from having one shape. A module with no register tells that there is wiring.
        List<FieldModule> modules = whole.wiring().modules().stream()
                .map(module -> new FieldModule(
                        1,
                        "",
                        module.registers().stream()
                                .filter(register -> wanted.contains(List.of(register.kind(), register.element())))
                                .toList()))
                .distinct()
                .sorted(Comparator.comparing(module -> !module.registers().isEmpty()))
                .toList();
        return new Wiring(whole.wiring().bus(), modules);
    }
}
