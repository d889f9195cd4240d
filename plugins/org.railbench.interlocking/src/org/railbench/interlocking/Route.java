package org.railbench.interlocking;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A row of the interlocking table.
 *
 * @param from the start signal
 * @param toKind whether {@code to} is a signal, a line or a buffer
 * @param sections every section entered, in order
 * @param points the points, slips and derailers run over
 * @param limit in km/h, where the route is slower than the line
 * @param fouling sections that must be free although the train does not enter them
 * @param overlap sections beyond the end signal that are kept free
 * @param declaredConflicts routes that the table excludes by name; {@link Conflicts} gives all conflicts
 */
public record Route(
        String id,
        RouteKind kind,
        String from,
        String to,
        ElementKind toKind,
        List<String> sections,
        List<PointSetting> points,
        OptionalInt limit,
        List<PointSetting> flank,
        List<String> fouling,
        List<String> overlap,
        List<PointSetting> overlapPoints,
        List<String> levelCrossings,
        List<String> declaredConflicts) {
    public Route {
        sections = List.copyOf(sections);
        points = List.copyOf(points);
        flank = List.copyOf(flank);
        fouling = List.copyOf(fouling);
        overlap = List.copyOf(overlap);
        overlapPoints = List.copyOf(overlapPoints);
        levelCrossings = List.copyOf(levelCrossings);
        declaredConflicts = List.copyOf(declaredConflicts);
    }

    /** The running, flank and overlap points together. */
    public List<PointSetting> allPoints() {
        List<PointSetting> all = new ArrayList<>(points);
        all.addAll(flank);
        all.addAll(overlapPoints);
        return all;
    }

    /** Whether this route takes the movement on from where {@code previous} ends, and so may use its overlap. */
    public boolean continues(Route previous) {
        return kind == previous.kind && previous.toKind == ElementKind.SIGNAL && previous.to.equals(from);
    }
}
