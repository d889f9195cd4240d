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
    /** What became of the station's placements. */
    public enum Fit {
        /** They are followed, if there are any. */
        SOUND,
        /** They are followed, though the few elements without one make needless loops or bridges. */
        TANGLED,
        /** The many elements without one would make needless loops or bridges, so all is laid out automatically. */
        SET_ASIDE
    }

    private final Trackwork trackwork;
    private final Map<Key, Symbol> symbols = new LinkedHashMap<>();
    private final List<Joint> joints;
    private final Graph graph;
    private final Map<String, Signal> signals = new HashMap<>();
    private final Fit fit;

    private Plan(Trackwork trackwork, Fit fit) {
        this.trackwork = trackwork;
        this.fit = fit;
        graph = new Graph(fit == Fit.SET_ASIDE ? trackwork.withPlacements(List.of()) : trackwork);
        Positions.assign(graph);
        Bearings.assign(graph);
        joints = Joints.of(graph);
        Symbols.of(graph, joints, trackwork).forEach(symbol -> symbols.putIfAbsent(symbol.key(), symbol));
        trackwork.signals().forEach(signal -> signals.putIfAbsent(signal.name(), signal));
    }

    public static Plan of(Trackwork trackwork) {
        Plan placed = new Plan(trackwork, Fit.SOUND);
        long tangles = Tangles.hasPlacements(placed.graph) ? Tangles.in(placed.graph) : 0;
        if (tangles == 0) {
            return placed;
        }
        Plan automatic = new Plan(trackwork, Fit.SET_ASIDE);
        if (Tangles.in(automatic.graph) >= tangles) {
            return placed;
        }
        return Tangles.isNearlyPlaced(placed.graph) ? new Plan(trackwork, Fit.TANGLED) : automatic;
    }

    public static Plan of(Infrastructure station) {
        return of(Trackwork.of(station));
    }

    public Fit fit() {
        return fit;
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

    /**
     * Placements that hold where they are all the track elements that have none, for an edit that might shift them. They
     * also replace all that were set aside.
     */
    public List<Placement> pins() {
        Stream<Key> unplaced =
                graph.vertices().stream().filter(vertex -> !vertex.placed).map(Vertex::key);
        Stream<Key> setAside =
                fit == Fit.SET_ASIDE ? trackwork.placements().stream().map(Key::of) : Stream.empty();
        return Stream.concat(unplaced, setAside)
                .distinct()
                .flatMap(key -> symbol(key).stream())
                .filter(symbol -> !symbol.corners().isEmpty())
                .map(symbol -> symbol.movedBy(Spot.ORIGIN))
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
        boolean follows =
                Positions.followsPlacements(others.size(), graph.vertices().size());
        boolean shifts = fit == Fit.SET_ASIDE || movesLoose || movesTrack && (follows || wouldSetAside(moved));
        return shifts ? others : List.of();
    }

    private boolean wouldSetAside(List<Placement> moved) {
        // Of two placements for one thing, the first counts.
        List<Placement> all =
                Stream.concat(moved.stream(), trackwork.placements().stream()).toList();
        return of(trackwork.withPlacements(all)).fit == Fit.SET_ASIDE;
    }
}
