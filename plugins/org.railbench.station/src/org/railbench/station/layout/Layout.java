package org.railbench.station.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.interlocking.ConflictReason;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Coupling;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.internal.CoupledPoints;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Couple;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.LineSpeed;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** A station's track graph. It exists only for a layout without errors, so every end is joined. */
public final class Layout {
    private final Map<Element, Node> nodes;
    private final Map<SignalPost, TrackEnd> signalPlaces;
    private final List<Coupling> couplings;
    private final CoupledPoints coupled;
    private final Conflicts pairs;
    private final OptionalInt speed;
    private final Map<String, List<String>> crossingsBySection = new HashMap<>();

    private Layout(StationIndex index, Map<Element, Node> nodes, Map<SignalPost, TrackEnd> signalPlaces) {
        this.nodes = nodes;
        this.signalPlaces = signalPlaces;
        couplings = index.all(Couple.class).stream()
                .map(couple -> new Coupling(Positions.settings(couple.getMembers())))
                .toList();
        coupled = new CoupledPoints(couplings);
        pairs = Conflicts.of(List.of(), couplings);
        speed = index.all(LineSpeed.class).stream().mapToInt(LineSpeed::getKmh).findFirst();
        for (RoadCrossing crossing : index.all(RoadCrossing.class)) {
            for (String section : Names.written(crossing.getSections())) {
                crossingsBySection
                        .computeIfAbsent(section, unused -> new ArrayList<>())
                        .add(crossing.getName());
            }
        }
    }

    /** Builds and checks the layout of a station whose connections, signals and couples are all linked. */
    public static Optional<Layout> read(StationIndex index, Reporter reporter) {
        int errorsBefore = reporter.errorCount();
        Map<Element, Node> nodes = new LinkedHashMap<>();
        index.all(Element.class).forEach(element -> nodes.put(element, new Node(element)));
        ElementCheck.run(index, reporter);
        CoupleCheck.run(index, reporter);
        if (!new Connector(nodes, reporter).connect(index.all(Connection.class))) {
            return Optional.empty();
        }
        ConnectivityCheck.run(index, nodes, reporter);
        if (reporter.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        Map<SignalPost, TrackEnd> places = new SignalPlacer(nodes, reporter).place(index.all(SignalPost.class));
        return reporter.errorCount() > errorsBefore ? Optional.empty() : Optional.of(new Layout(index, nodes, places));
    }

    public Collection<Node> nodes() {
        return nodes.values();
    }

    /** All signals, in the order of the text. */
    public Set<SignalPost> signals() {
        return signalPlaces.keySet();
    }

    /** The end by which a train leaves an element as it passes the signal. */
    public TrackEnd placeOf(SignalPost signal) {
        return signalPlaces.get(signal);
    }

    public List<Coupling> couplings() {
        return couplings;
    }

    public CoupledPoints coupled() {
        return coupled;
    }

    /** Every reason why two different rows conflict here; empty if they can be set together. */
    public List<ConflictReason> conflictsBetween(Route first, Route second) {
        return pairs.between(first, second);
    }

    public OptionalInt speed() {
        return speed;
    }

    /** Whether a limit in km/h slows a train down at all. */
    public boolean restricts(int limit) {
        return limit < speed.orElse(Integer.MAX_VALUE);
    }

    public List<String> levelCrossingsOn(String section) {
        return crossingsBySection.getOrDefault(section, List.of());
    }

    /** The main signal that a distant signal announces: the one that every way from it meets first. */
    public Optional<SignalPost> announcedBy(SignalPost distant) {
        Set<SignalPost> ahead = new HashSet<>();
        Set<TrackEnd> seen = new HashSet<>();
        Deque<TrackEnd> pending = new ArrayDeque<>(List.of(placeOf(distant)));
        while (!pending.isEmpty() && ahead.size() < 2) {
            for (Passage passage : pending.pop().joined().passages()) {
                if (passage.exit() == null) {
                    return Optional.empty();
                }
                SignalPost signal = passage.exit().signalFor(RouteKind.TRAIN);
                if (signal != null) {
                    ahead.add(signal);
                } else if (seen.add(passage.exit())) {
                    pending.push(passage.exit());
                }
            }
        }
        return ahead.size() == 1 ? ahead.stream().findAny() : Optional.empty();
    }
}
