package org.railbench.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.railbench.interlocking.ElementKind;

/** Elements that follow each other on one level line; none in the lane of a detour. */
final class Strand {
    final List<Vertex> vertices = new ArrayList<>();
    /** Its ends that lead to other strands. */
    final List<End> branches = new ArrayList<>();
    /** Those strands. */
    final List<Strand> neighbours = new ArrayList<>();

    final Set<Strand> above = new LinkedHashSet<>();
    final Set<Strand> below = new LinkedHashSet<>();
    /** How high and how low it can still lie; equal once it has its lane. */
    double top = Double.NEGATIVE_INFINITY;

    double bottom = Double.POSITIVE_INFINITY;
    /** The through lines are placed first, so that sidings arrange themselves around them. */
    int importance;

    static Strand through(Vertex start) {
        Strand strand = new Strand();
        Set<Vertex> seen = new HashSet<>(List.of(start));
        strand.vertices.add(start);
        for (int next = 0; next < strand.vertices.size(); next++) {
            strand.importance += strand.vertices.get(next).is(ElementKind.LINE) ? 100 : 1;
            for (End end : strand.vertices.get(next).joinedEnds()) {
                if (!end.runsOn() || end.isSlanted() || end.joined.isSlanted()) {
                    strand.branches.add(end);
                } else if (seen.add(end.joined.vertex)) {
                    strand.vertices.add(end.joined.vertex);
                }
            }
        }
        return strand;
    }

    /** Its height is a multiple of this. The diamond of a scissors crossover needs no lane of its own. */
    double step() {
        boolean floats = vertices.size() == 1
                && vertices.get(0).isDiamond()
                && vertices.get(0).levelAxis() == 0;
        return floats ? Lanes.PITCH / 2.0 : Lanes.PITCH;
    }

    /** Passed over if it contradicts what is known, as it can where rails cross. */
    void putAbove(Strand lower) {
        if (!below.contains(lower) && !above.contains(lower) && !lower.isAbove(this)) {
            below.add(lower);
            lower.above.add(this);
        }
    }

    private boolean isAbove(Strand other) {
        List<Strand> reached = new ArrayList<>(List.of(this));
        Set<Strand> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size() && !seen.contains(other); next++) {
            reached.get(next).below.stream().filter(seen::add).forEach(reached::add);
        }
        return seen.contains(other);
    }
}
