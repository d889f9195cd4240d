package org.railbench.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;

/** A station's scheme plan, as plain shapes for any painter. It never changes, and any thread may read it. */
public final class Plan {
    private final Map<Key, Symbol> symbols = new LinkedHashMap<>();
    private final List<Joint> joints;
    private final Graph graph;
    private final Map<String, Signal> signals = new HashMap<>();

    private Plan(Trackwork trackwork) {
        graph = new Graph(trackwork);
        Positions.assign(graph);
        Bearings.assign(graph);
        joints = Joints.of(graph);
        Symbols.of(graph, joints, trackwork).forEach(symbol -> symbols.putIfAbsent(symbol.key(), symbol));
        trackwork.signals().forEach(signal -> signals.putIfAbsent(signal.name(), signal));
    }

    public static Plan of(Trackwork trackwork) {
        return new Plan(trackwork);
    }

    public static Plan of(Infrastructure station) {
        return of(Trackwork.of(station));
    }

    public Collection<Symbol> symbols() {
        return Collections.unmodifiableCollection(symbols.values());
    }

    public Optional<Symbol> symbol(Key key) {
        return Optional.ofNullable(symbols.get(key));
    }

    public List<Joint> joints() {
        return joints;
    }

    /** The whole plan, in the order of painting. */
    public List<Shape> shapes() {
        return Stream.concat(
                        symbols.values().stream().flatMap(symbol -> symbol.shapes().stream()),
                        joints.stream().flatMap(joint -> joint.marks().stream()))
                .toList();
    }

    public Box bounds() {
        return Box.union(symbols.values().stream().map(Symbol::bounds));
    }

    /** The track elements that make up a section. */
    public List<Key> elementsOf(String section) {
        return graph.section(section).stream().map(Vertex::key).toList();
    }

    /** The section of a track element; empty for a buffer. */
    public Optional<String> sectionOf(Key element) {
        return Optional.ofNullable(graph.vertex(element)).flatMap(vertex -> vertex.element.section());
    }

    /** The ends whose legs a train on this route runs over, in order. A wrong row is followed as far as it is right. */
    public List<ElementEnd> pathOf(Route route) {
        Signal start = signals.get(route.from());
        Signal goal = route.toKind() == ElementKind.SIGNAL ? signals.get(route.to()) : null;
        return start == null
                ? List.of()
                : RouteWalk.from(graph.end(start.at()), goal == null ? null : goal.at(), route);
    }

    /** The symbols of these things, a section standing for its elements. */
    public List<Symbol> withMembers(List<Key> keys) {
        return keys.stream()
                .flatMap(key -> key.kind() == ElementKind.SECTION ? elementsOf(key.name()).stream() : Stream.of(key))
                .distinct()
                .flatMap(key -> symbol(key).stream())
                .toList();
    }

    /** The placements that move these things. A signal whose track moves too follows it without one. */
    public List<Placement> movedBy(List<Key> keys, Spot step) {
        List<Symbol> moving = withMembers(keys);
        Set<Key> all = moving.stream().map(Symbol::key).collect(Collectors.toSet());
        return moving.stream()
                .filter(symbol -> symbol.key().kind() != ElementKind.SIGNAL
                        || graph.placement(symbol.key()).isPresent()
                        || !all.contains(Key.of(signals.get(symbol.key().name()).at())))
                .map(symbol -> symbol.movedBy(step))
                .toList();
    }

    /** The placements that move these ends of tracks, and leave their other corners. Other ends are passed over. */
    public List<Placement> stretchedBy(List<ElementEnd> ends, Spot step) {
        return ends.stream()
                .filter(end -> end.kind() == ElementKind.TRACK)
                .map(Key::of)
                .distinct()
                .flatMap(key -> symbol(key).stream())
                .map(track -> track.stretchedBy(ends, step))
                .toList();
    }

    /** Placements that hold where they are all the track elements that have none, for an edit that might shift them. */
    public List<Placement> pins() {
        return graph.vertices().stream()
                .filter(vertex -> !vertex.placed)
                .map(vertex -> symbols.get(vertex.key()).movedBy(Spot.ORIGIN))
                .toList();
    }

    /** The pins that must go with these placements for nothing else to shift; mostly none. */
    public List<Placement> pinsFor(List<Placement> moved) {
        Set<Key> keys = moved.stream().map(Key::of).collect(Collectors.toSet());
        List<Placement> others =
                pins().stream().filter(pin -> !keys.contains(Key.of(pin))).toList();
        boolean movesTrack = keys.stream().anyMatch(key -> graph.vertex(key) != null);
        boolean movesLoose = keys.stream()
                .map(graph::vertex)
                .anyMatch(vertex -> vertex != null && !vertex.placed && vertex.isAlone());
        return movesLoose
                        || movesTrack
                                && Positions.followsPlacements(
                                        others.size(), graph.vertices().size())
                ? others
                : List.of();
    }
}
