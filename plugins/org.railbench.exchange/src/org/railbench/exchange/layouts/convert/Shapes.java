package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Fork;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Spot;

/** Tells by its ways what a fork is, and builds it of points, slips and crossings. */
final class Shapes {
    private static final int MOST_LEGS = 8;

    private final Network network;
    private final Map<Stretch.End, End> ends;
    private final Survey survey;

    Shapes(Network network, Map<Stretch.End, End> ends, Survey survey) {
        this.network = network;
        this.ends = ends;
        this.survey = survey;
    }

    /** Joins a port to the end of a track, and draws its piece there. */
    static void attach(End port, End ofTrack) {
        port.join(ofTrack);
        List<Spot> corners = ofTrack.piece.corners;
        if (port.piece.corners.isEmpty() && !corners.isEmpty()) {
            port.piece.corners.add(corners.get(ofTrack.port == TrackPort.A ? 0 : corners.size() - 1));
        }
    }

    void build(Fork fork) {
        List<Way> ways = fork.ways();
        Optional<Stretch.End> tip = fork.ends().stream()
                .filter(end -> ways.stream().allMatch(way -> way.touches(end)))
                .findFirst();
        if (ways.size() == 1) {
            ends.get(ways.get(0).one()).join(ends.get(ways.get(0).other()));
        } else if (tip.isPresent() && ways.size() <= MOST_LEGS) {
            buildPoints(fork, tip.get());
        } else if (fork.ends().size() != 4 || !buildAcross(fork)) {
            survey.note(Topic.UNKNOWN_SHAPE, fork.label());
            int count = 0;
            for (Stretch.End end : fork.ends()) {
                Piece buffer = network.add(ElementKind.BUFFER, fork.label());
                buffer.part = "_" + ++count;
                attach(buffer.end(TrackPort.A), ends.get(end));
            }
        }
    }

    /** One point for each diverging leg, one behind the other. */
    private void buildPoints(Fork fork, Stretch.End tip) {
        List<Way> legs = new ArrayList<>(fork.ways());
        legs.sort(Comparator.comparing(way -> List.of(Way.Course.STRAIGHT, Way.Course.UNKNOWN, Way.Course.DIVERGING)
                .indexOf(way.course())));
        Way straight = legs.remove(0);
        boolean known = straight.course() != legs.get(0).course();
        survey.count("points", 1);
        Map<Piece, PointPosition> passed = new LinkedHashMap<>();
        End behind = ends.get(tip);
        for (Way leg : legs) {
            Piece point = movable(ElementKind.POINT, fork, List.of(straight), List.of(leg), known);
            if (legs.size() > 1) {
                point.part = "_" + (passed.size() + 1);
                survey.note(Topic.TAKEN_APART, fork.label());
            }
            attach(point.end(TrackPort.TIP), behind);
            attach(point.end(TrackPort.DIVERGING), ends.get(leg.from(tip)));
            passed.put(point, PointPosition.DIVERGING);
            network.settings().put(leg, new LinkedHashMap<>(passed));
            passed.put(point, PointPosition.STRAIGHT);
            behind = point.end(TrackPort.STRAIGHT);
        }
        attach(behind, ends.get(straight.from(tip)));
        network.settings().put(straight, passed);
    }

    /** Returns false if the ways are not two that cross, with turns from one into the other. */
    private boolean buildAcross(Fork fork) {
        List<Way> across = fork.ways().stream()
                .map(way -> fork.ways().stream()
                        .filter(other -> other == way || !other.meets(way))
                        .toList())
                .filter(pair -> pair.size() == 2)
                .max(Comparator.comparingInt(Shapes::straightness))
                .orElse(List.of());
        List<Way> turns =
                fork.ways().stream().filter(way -> !across.contains(way)).toList();
        if (across.isEmpty()
                || turns.size() > 2
                || turns.size() == 2 && turns.get(0).meets(turns.get(1))) {
            return false;
        }
        Way first = across.get(0);
        Way second = across.get(1);
        Stretch.End a1 = turns.isEmpty() || turns.get(0).touches(first.one()) ? first.one() : first.other();
        Stretch.End b2 =
                turns.isEmpty() ? endOpposite(a1, second) : turns.get(0).from(a1);
        List<End> corners = Stream.of(a1, second.from(b2), first.from(a1), b2)
                .map(ends::get)
                .toList();
        survey.count(turns.isEmpty() ? "crossings" : "slips", 1);
        if (turns.size() == 1) {
            buildSingleSlip(fork, across, turns.get(0), corners);
        } else {
            buildDiamond(fork, across, turns, corners);
        }
        return true;
    }

    /** Tracks mostly run one way, so at a crossing the upper ends lie on one side. */
    private Stretch.End endOpposite(Stretch.End end, Way way) {
        boolean reversed = !survey.isExact()
                && way.one().upper() != end.upper()
                && way.other().upper() == end.upper();
        return reversed ? way.one() : way.other();
    }

    private static int straightness(List<Way> ways) {
        return ways.stream()
                .mapToInt(way -> switch (way.course()) {
                    case STRAIGHT -> 1;
                    case DIVERGING -> -1;
                    case UNKNOWN -> 0;
                })
                .sum();
    }

    /** @param corners the track ends at a1, a2, b1 and b2 */
    private void buildDiamond(Fork fork, List<Way> across, List<Way> turns, List<End> corners) {
        Piece diamond = turns.isEmpty()
                ? network.add(ElementKind.CROSSING, fork.label())
                : movable(ElementKind.SLIP, fork, across, turns, straightness(across) > straightness(turns));
        List<End> ports = List.copyOf(diamond.ends.values());
        for (int port = 0; port < ports.size(); port++) {
            attach(ports.get(port), corners.get(port));
        }
        if (!turns.isEmpty()) {
            across.forEach(way -> network.settings().put(way, Map.of(diamond, PointPosition.STRAIGHT)));
            turns.forEach(way -> network.settings().put(way, Map.of(diamond, PointPosition.DIVERGING)));
        }
    }

    /** A crossing with a point on either side allows the same three ways, and no fourth. */
    private void buildSingleSlip(Fork fork, List<Way> across, Way turn, List<End> corners) {
        survey.note(Topic.TAKEN_APART, fork.label());
        Piece crossing = network.add(ElementKind.CROSSING, fork.label());
        attach(crossing.end(TrackPort.A2), corners.get(1));
        attach(crossing.end(TrackPort.B1), corners.get(2));
        List<Piece> points = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            boolean known = across.get(side).course() != Way.Course.DIVERGING;
            Piece point = movable(ElementKind.POINT, fork, across.subList(side, side + 1), List.of(turn), known);
            point.part = "_" + (side + 1);
            attach(point.end(TrackPort.TIP), corners.get(side == 0 ? 0 : 3));
            point.end(TrackPort.STRAIGHT).join(crossing.end(side == 0 ? TrackPort.A1 : TrackPort.B2));
            network.settings().put(across.get(side), Map.of(point, PointPosition.STRAIGHT));
            points.add(point);
        }
        points.get(0).end(TrackPort.DIVERGING).join(points.get(1).end(TrackPort.DIVERGING));
        Map<Piece, PointPosition> turned = new LinkedHashMap<>();
        points.forEach(point -> turned.put(point, PointPosition.DIVERGING));
        network.settings().put(turn, turned);
    }

    /** @param known whether the source tells the straight ways from the others */
    private Piece movable(ElementKind kind, Fork fork, List<Way> straight, List<Way> diverging, boolean known) {
        Piece piece = network.add(kind, fork.label());
        piece.drive = fork.drive();
        piece.straightSpeed = slowest(straight);
        piece.divergingSpeed = slowest(diverging);
        if (piece.divergingSpeed.isEmpty() && !survey.isExact()) {
            piece.divergingSpeed = survey.assumeSlow(Topic.DIVERGING_SPEED, fork.label());
        }
        if (!known && piece.straightSpeed.isEmpty()) {
            piece.straightSpeed = survey.assumeSlow(Topic.STRAIGHT_LEG, fork.label());
        }
        return piece;
    }

    private static OptionalInt slowest(List<Way> ways) {
        return ways.stream().flatMapToInt(way -> way.speed().stream()).min();
    }
}
