package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Placement.GridPoint;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;

/** Fits the source's drawing to the grid. It keeps each element's lane and the order from left to right, not the scale. */
final class Sketch {
    private static final int LANE = 4;
    private static final int SHORTEST_TRACK = 8;
    private static final int GAP = 3;
    private static final double LETTER = 0.7;

    /** A run counts as level up to this slope. */
    private static final double LEVEL = 0.002;

    private final NavigableMap<Double, Integer> lanes = new TreeMap<>();
    private final Map<Piece, Integer> heights = new HashMap<>();
    private final Map<Piece, Integer> lefts = new HashMap<>();
    private final Map<Piece, Integer> rights = new HashMap<>();

    private Sketch() {}

    /** The corners of a part of a stretch; none unless the source draws both of the stretch's ends. */
    static List<Spot> cornersOf(Stretch stretch, double from, double to) {
        NavigableMap<Double, Spot> drawn = stretch.drawn();
        if (drawn.floorKey(from) == null || drawn.ceilingKey(to) == null) {
            return List.of();
        }
        List<Spot> corners = new ArrayList<>(List.of(spotAt(drawn, from)));
        corners.addAll(drawn.subMap(from, false, to, to == from).values());
        corners.add(spotAt(drawn, to));
        return corners;
    }

    private static Spot spotAt(NavigableMap<Double, Spot> drawn, double at) {
        Map.Entry<Double, Spot> before = drawn.floorEntry(at);
        Map.Entry<Double, Spot> after = drawn.ceilingEntry(at);
        double span = after.getKey() - before.getKey();
        return before.getValue()
                .plus(after.getValue().minus(before.getValue()).times(span > 0 ? (at - before.getKey()) / span : 0));
    }

    /** Empty if the source does not draw every piece. */
    static List<Placement> of(List<Piece> pieces) {
        if (pieces.stream().anyMatch(piece -> piece.corners.isEmpty())) {
            return List.of();
        }
        Sketch sketch = new Sketch();
        sketch.findLanes(pieces);
        pieces.stream().filter(piece -> piece.kind == ElementKind.POINT).forEach(sketch::straighten);
        List<Piece> order = pieces.stream()
                .sorted(Comparator.comparingDouble(Sketch::middle))
                .toList();
        sketch.spread(order);
        return pieces.stream().map(sketch::placement).toList();
    }

    private static double middle(Piece piece) {
        return Box.around(piece.corners).centre().x();
    }

    /** The height of a track's longest level run, and of any other piece's place. */
    private static Optional<Double> levelOf(Piece piece) {
        List<Spot> corners = piece.corners;
        if (!piece.isTrack()) {
            return Optional.of(corners.get(0).y());
        }
        Function<Integer, Spot> step = corner -> corners.get(corner).minus(corners.get(corner - 1));
        return IntStream.range(1, corners.size())
                .boxed()
                .filter(corner -> Math.abs(step.apply(corner).y())
                        < LEVEL * Math.abs(step.apply(corner).x()))
                .max(Comparator.comparingDouble(
                        corner -> Math.abs(step.apply(corner).x())))
                .map(corner -> corners.get(corner).y());
    }

    private void findLanes(List<Piece> pieces) {
        pieces.forEach(piece -> levelOf(piece).ifPresent(y -> lanes.put(y, 0)));
        int[] next = {0};
        lanes.replaceAll((y, unused) -> LANE * next[0]++);
        for (Piece piece : pieces) {
            double y = levelOf(piece).orElse(Box.around(piece.corners).centre().y());
            Map.Entry<Double, Integer> above = lanes.floorEntry(y);
            Map.Entry<Double, Integer> below = lanes.ceilingEntry(y);
            heights.put(
                    piece,
                    ((above == null ? 0 : above.getValue()) + (below == null ? next[0] * LANE : below.getValue())) / 2);
        }
    }

    /** A plan draws the straight leg level, so a point whose diverging leg is level moves to the other's lane. */
    private void straighten(Piece point) {
        if (heights.get(point).equals(heights.get(point.end(TrackPort.DIVERGING).joined.piece))) {
            heights.put(point, heights.get(point.end(TrackPort.STRAIGHT).joined.piece));
        }
    }

    private void spread(List<Piece> order) {
        Map<Integer, Integer> laneEnds = new HashMap<>();
        int lastJunction = 0;
        for (Piece piece : order) {
            int left = Math.max(
                    laneEnds.getOrDefault(heights.get(piece), -GAP) + GAP, piece.isJunction() ? lastJunction : 0);
            for (End end : piece.ends.values()) {
                if (rights.containsKey(end.joined.piece)) {
                    left = Math.max(left, rights.get(end.joined.piece) + room(end));
                } else {
                    // The rail to a neighbour on the right must pass what is already in that one's lane.
                    left = Math.max(left, laneEnds.getOrDefault(heights.get(end.joined.piece), -GAP) + GAP);
                }
            }
            lefts.put(piece, left);
            rights.put(piece, left + (piece.isTrack() ? Math.max(SHORTEST_TRACK, labelWidth(piece) + GAP) : 0));
            laneEnds.put(heights.get(piece), rights.get(piece));
            lastJunction = piece.isJunction() ? left : lastJunction;
        }
    }

    /** The distance that two neighbours need for the rail between them, their names and their signals. */
    private int room(End end) {
        int labels = Stream.of(end.piece, end.joined.piece)
                .filter(piece -> !piece.isTrack())
                .mapToInt(piece -> labelWidth(piece) / 2)
                .sum();
        int signals = Stream.concat(end.posts.stream(), end.joined.posts.stream())
                .mapToInt(post -> (int) (LETTER * post.name.length()))
                .sum();
        return GAP + Math.abs(heights.get(end.piece) - heights.get(end.joined.piece)) + labels + signals;
    }

    private static int labelWidth(Piece piece) {
        return (int) Math.ceil(
                LETTER * Math.max(piece.name.length(), piece.section == null ? 0 : piece.section.name.length()));
    }

    /** A track reaches as far as its neighbour on the right allows. */
    private Placement placement(Piece piece) {
        int y = heights.get(piece);
        List<GridPoint> corners = new ArrayList<>(List.of(new GridPoint(lefts.get(piece), y)));
        if (piece.isTrack()) {
            int right = piece.ends.values().stream()
                    .filter(end -> lefts.get(end.joined.piece) > rights.get(piece))
                    .mapToInt(end -> lefts.get(end.joined.piece) - room(end))
                    .min()
                    .orElse(0);
            corners.add(new GridPoint(Math.max(right, rights.get(piece)), y));
        }
        return new Placement(piece.kind, piece.name, corners);
    }
}
