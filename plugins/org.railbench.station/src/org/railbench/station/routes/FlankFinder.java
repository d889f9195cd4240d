package org.railbench.station.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Derailer;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.Positions;
import org.railbench.station.layout.TrackEnd;

/** Finds the nearest points and derailers that can turn a vehicle away from a route's side. */
public final class FlankFinder {
    /** Protection further away than this many elements from the route is not proposed. */
    private static final int REACH = 20;

    private final Layout layout;
    private final Map<TrackEnd, List<PointSetting>> guardsByEnd = new HashMap<>();

    public FlankFinder(Layout layout) {
        this.layout = layout;
    }

    /** The protection that the route can have along with the given settings, such as its own running points. */
    public List<PointSetting> protectionFor(TrackPath path, List<PointSetting> fixed) {
        Set<PointSetting> guards = new LinkedHashSet<>();
        for (Passage passage : path.passages()) {
            for (TrackEnd side : passage.node().ends()) {
                if (side != passage.entry() && side != passage.exit()) {
                    guards.addAll(guardsByEnd.computeIfAbsent(side, FlankFinder::guardsBeyond));
                }
            }
        }
        if (guards.isEmpty()) {
            return List.of();
        }
        // A point that is wanted both ways protects neither side for certain.
        Set<PointSetting> wanted = Stream.concat(fixed.stream(), guards.stream())
                .map(layout.coupled()::leader)
                .collect(Collectors.toSet());
        return guards.stream()
                .filter(guard -> !fixed.contains(guard)
                        && !wanted.contains(layout.coupled().leader(guard.opposite())))
                .toList();
    }

    private static List<PointSetting> guardsBeyond(TrackEnd side) {
        List<PointSetting> guards = new ArrayList<>();
        Set<TrackEnd> seen = new HashSet<>();
        List<TrackEnd> front = List.of(side);
        for (int distance = 0; distance < REACH && !front.isEmpty(); distance++) {
            List<TrackEnd> beyond = new ArrayList<>();
            for (TrackEnd end : front) {
                TrackEnd approach = end.joined();
                boolean heldBySignal = approach.signalFor(RouteKind.SHUNT) != null;
                if (canTurnAway(approach) && (!heldBySignal || approach.node().element() instanceof Derailer)) {
                    guards.add(approach.passages().get(0).setting().opposite());
                } else if (!heldBySignal) {
                    approach.passages().stream()
                            .map(Passage::exit)
                            .filter(exit -> exit != null && seen.add(exit))
                            .forEach(beyond::add);
                }
            }
            front = beyond;
        }
        return guards;
    }

    /** Whether the element has a position in which no vehicle comes out of this end. */
    private static boolean canTurnAway(TrackEnd end) {
        Passage passage = end.passages().get(0);
        if (passage.setting() == null || passage.isFacing()) {
            return false;
        }
        return !(end.node().element() instanceof Point point)
                || point.getReturns() == Position.UNSTATED
                || Positions.of(point.getReturns()) != passage.setting().position();
    }
}
