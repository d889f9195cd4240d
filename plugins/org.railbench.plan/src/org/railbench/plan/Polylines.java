package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Lines through corners, and how rails are led from port to port. */
final class Polylines {
    private static final double BEND = 1;
    private static final double DETOUR = 3;

    private Polylines() {}

    static double length(List<Spot> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(next -> line.get(next - 1).distanceTo(line.get(next)))
                .sum();
    }

    static List<Spot> reversed(List<Spot> line) {
        List<Spot> back = new ArrayList<>(line);
        Collections.reverse(back);
        return back;
    }

    /** The line from its start to its middle. */
    static List<Spot> firstHalf(List<Spot> line) {
        return upTo(line, length(line) / 2);
    }

    private static List<Spot> upTo(List<Spot> line, double distance) {
        double left = distance;
        List<Spot> start = new ArrayList<>(line.subList(0, 1));
        for (int next = 1; next < line.size() && left > 1e-9; next++) {
            Spot from = line.get(next - 1);
            double step = from.distanceTo(line.get(next));
            start.add(
                    step <= left
                            ? line.get(next)
                            : from.plus(line.get(next).minus(from).times(left / step)));
            left -= step;
        }
        return start;
    }

    /** What lies between two distances from the start; a single spot if that is nothing. */
    static List<Spot> part(List<Spot> line, double from, double to) {
        List<Spot> start = upTo(line, to);
        return reversed(upTo(reversed(start), length(start) - from));
    }

    /** How far along the line a spot on it lies. */
    static double lengthTo(List<Spot> line, Spot spot) {
        int corner = 0;
        while (corner < line.size() - 2 && distance(line.subList(corner, corner + 2), spot) > 1e-3) {
            corner++;
        }
        return length(line.subList(0, corner + 1)) + line.get(corner).distanceTo(spot);
    }

    static Spot middle(List<Spot> line) {
        List<Spot> half = firstHalf(line);
        return half.get(half.size() - 1);
    }

    static double distance(List<Spot> line, Spot spot) {
        double nearest = spot.distanceTo(line.get(0));
        for (int next = 1; next < line.size(); next++) {
            Spot along = line.get(next).minus(line.get(next - 1));
            Spot to = spot.minus(line.get(next - 1));
            double square = along.x() * along.x() + along.y() * along.y();
            double share = square == 0 ? 0 : (to.x() * along.x() + to.y() * along.y()) / square;
            nearest = Math.min(nearest, to.distanceTo(along.times(Math.max(0, Math.min(1, share)))));
        }
        return nearest;
    }

    /** A rail between two ports that is level, upright or at 45 degrees throughout. */
    static List<Spot> between(End from, End to) {
        double side = from.heading.x();
        List<Spot> corners;
        if (side == to.heading.x()) {
            corners = turn(from.at, to.at, side);
        } else if (from.detour.isPresent()) {
            corners = List.of(from.at, slantToDetour(from), slantToDetour(to), to.at);
        } else if ((to.at.x() - from.at.x()) * side >= 0) {
            corners = ahead(from, to);
        } else if (overlap(from, to)) {
            corners = List.of(from.at, to.at);
        } else {
            corners = behind(from.at, to.at, side);
        }
        return withoutRepeats(corners);
    }

    /** Whether the rail between two ports needs half a loop, or a whole one. */
    static boolean turnsBack(End from, End to) {
        double side = from.heading.x();
        return side == to.heading.x() || (to.at.x() - from.at.x()) * side < 0 && !overlap(from, to);
    }

    private static boolean overlap(End from, End to) {
        return from.at.distanceTo(to.at) <= 2 * BEND && from.at.y() == to.at.y();
    }

    static List<Spot> withoutRepeats(List<Spot> corners) {
        return IntStream.range(0, corners.size())
                .filter(index -> index == 0 || !corners.get(index).equals(corners.get(index - 1)))
                .mapToObj(corners::get)
                .toList();
    }

    private static Spot slantToDetour(End end) {
        double rise = end.detour.orElseThrow() - end.at.y();
        return end.at.plus(end.heading.x() * Math.abs(rise), rise);
    }

    private static List<Spot> ahead(End from, End to) {
        Spot way = to.at.minus(from.at);
        double rise = Math.min(Math.abs(way.x()), Math.abs(way.y()));
        Spot slant = new Spot(Math.signum(way.x()) * rise, Math.signum(way.y()) * rise);
        boolean slantsFirst = from.heading.y() != 0;
        boolean slantsLast = to.heading.y() != 0;
        if (Math.abs(way.y()) > Math.abs(way.x()) || slantsFirst && slantsLast) {
            return List.of(from.at, from.at.plus(slant.times(0.5)), to.at.minus(slant.times(0.5)), to.at);
        }
        Spot level = way.minus(slant);
        Spot bend = slantsFirst ? from.at : from.at.plus(level.times(slantsLast ? 1 : 0.5));
        return List.of(from.at, bend, bend.plus(slant), to.at);
    }

    /** Half a loop, beyond both spots on that side. */
    private static List<Spot> turn(Spot from, Spot to, double side) {
        double start = side * Math.max(side * from.x(), side * to.x());
        double bend = Math.min(2 * BEND, Math.abs(to.y() - from.y()) / 3);
        double down = Math.signum(to.y() - from.y()) * bend;
        return List.of(
                from,
                new Spot(start, from.y()),
                new Spot(start + side * bend, from.y() + down),
                new Spot(start + side * bend, to.y() - down),
                new Spot(start, to.y()),
                to);
    }

    private static List<Spot> behind(Spot from, Spot to, double side) {
        double lane =
                Math.abs(from.y() - to.y()) >= DETOUR ? (from.y() + to.y()) / 2 : Math.max(from.y(), to.y()) + DETOUR;
        List<Spot> corners = new ArrayList<>(turn(from, new Spot(from.x(), lane), side));
        corners.addAll(turn(new Spot(to.x(), lane), to, -side));
        return corners;
    }
}
