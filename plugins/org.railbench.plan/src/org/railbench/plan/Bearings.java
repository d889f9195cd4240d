package org.railbench.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;

/** Turns each element to face its neighbours, and so finds where its ports lie. */
final class Bearings {
    /** The slopes of the two ways through a diamond, the plainest first. */
    private static final int[][] SLOPES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, -1}, {-1, 1}};

    private final Spot middle;

    private Bearings(Graph graph) {
        middle = Box.around(graph.vertices().stream()
                        .flatMap(vertex -> vertex.corners.stream())
                        .toList())
                .centre();
    }

    static void assign(Graph graph) {
        Bearings bearings = new Bearings(graph);
        // Tracks go first, as the others look to the ends that they are joined to.
        graph.vertices().stream().filter(vertex -> vertex.is(ElementKind.TRACK)).forEach(Bearings::layTrack);
        graph.vertices().stream()
                .filter(vertex -> !vertex.is(ElementKind.TRACK))
                .forEach(bearings::turn);
    }

    private static void layTrack(Vertex track) {
        List<Spot> reversed = Polylines.reversed(track.corners);
        if (slack(track, reversed) < slack(track, track.corners)) {
            track.corners = reversed;
        }
        List<Spot> corners = track.corners;
        int last = corners.size() - 1;
        setTrackEnd(track.ends.get(0), corners.get(0), corners.get(1));
        setTrackEnd(track.ends.get(1), corners.get(last), corners.get(last - 1));
    }

    private static void setTrackEnd(End end, Spot at, Spot inner) {
        end.at = at;
        end.heading = new Spot(at.x() == inner.x() ? end.sense() : Math.signum(at.x() - inner.x()), 0);
    }

    /** How far the connections would have to reach if the a end lay at the first of these corners. */
    private static double slack(Vertex track, List<Spot> corners) {
        return track.joinedEnds().stream()
                .mapToDouble(end ->
                        corners.get(end.sense() < 0 ? 0 : corners.size() - 1).distanceTo(end.joined.vertex.centre()))
                .sum();
    }

    private static Spot towardsNeighbour(End end) {
        Spot here = end.vertex.corners.get(0);
        Vertex other = end.joined.vertex;
        Spot there = other.is(ElementKind.TRACK) ? end.joined.at : other.corners.get(0);
        return new Spot(there.x(), end.detour.orElse(there.y())).minus(here);
    }

    /** The side on which an end should lie to meet its neighbour: 1, -1, or 0 if either will do. */
    private static double pull(End end) {
        Spot way = towardsNeighbour(end);
        if (!end.joined.vertex.is(ElementKind.TRACK)) {
            return Math.signum(way.x());
        }
        // A track that ends beside the element, and not before it, is reached by half a loop.
        return way.x() * end.joined.heading.x() < 0 || way.y() == 0
                ? -end.joined.heading.x()
                : end.joined.heading.x() / 2;
    }

    private void turn(Vertex vertex) {
        Spot here = vertex.corners.get(0);
        double votes = vertex.joinedEnds().stream()
                .mapToDouble(end -> end.sense() * pull(end))
                .sum();
        if (votes != 0) {
            vertex.facing = (int) Math.signum(votes);
        } else if (vertex.isAlone() && !vertex.isDiamond() && !vertex.is(ElementKind.DERAILER)) {
            // What is not yet connected opens towards the rest of the station.
            int inwards = here.x() <= middle.x() ? 1 : -1;
            vertex.facing = vertex.branches() ? inwards : -inwards;
        }
        int[] slopes = vertex.isDiamond()
                ? Collections.max(List.of(SLOPES), Comparator.comparingDouble(pair -> fit(vertex, pair)))
                : null;
        for (End end : vertex.ends) {
            end.heading = new Spot(end.side(), slopes != null ? slope(end, slopes) : divergence(end));
            end.at = vertex.ends.size() == 1 ? here : here.plus(end.heading);
        }
    }

    private double divergence(End end) {
        if (end.port != TrackPort.DIVERGING) {
            return 0;
        }
        double down = end.joined == null
                ? middle.y() - end.vertex.corners.get(0).y()
                : towardsNeighbour(end).y();
        End straight = end.vertex.end(TrackPort.STRAIGHT);
        if (down == 0 && straight.joined != null) {
            down = -towardsNeighbour(straight).y();
        }
        return down < 0 ? -1 : 1;
    }

    private static int slope(End end, int[] slopes) {
        return end.sense() * slopes[end.port == TrackPort.A1 || end.port == TrackPort.B1 ? 0 : 1];
    }

    private static double fit(Vertex diamond, int[] slopes) {
        return -diamond.joinedEnds().stream()
                .mapToDouble(end -> Math.abs(
                        slope(end, slopes) - Math.signum(towardsNeighbour(end).y())))
                .sum();
    }
}
