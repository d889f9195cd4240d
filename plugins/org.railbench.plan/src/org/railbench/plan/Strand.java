package org.railbench.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Elements that follow each other on one level line. */
final class Strand {
    final List<Vertex> vertices = new ArrayList<>();
    /** Its ends that lead to other strands. */
    final List<End> branches = new ArrayList<>();
    /** The outermost elements that it holds or reaches. */
    Vertex leftmost;

    Vertex rightmost;
    double importance;
    double left;
    double right;
    /** Its place from top to bottom among the strands beside it; not a number until it has one. */
    double rank = Double.NaN;

    double y;

    static Strand through(Vertex start) {
        Strand strand = new Strand();
        Set<Vertex> seen = new HashSet<>(List.of(start));
        strand.vertices.add(start);
        for (int next = 0; next < strand.vertices.size(); next++) {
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

    boolean isRanked() {
        return !Double.isNaN(rank);
    }

    boolean overlaps(Strand other) {
        return other != this && left <= other.right && other.left <= right;
    }

    /** The diamond of a scissors crossover lies between two lanes, and needs none of its own. */
    boolean floats() {
        return vertices.get(0).isDiamond() && vertices.get(0).levelAxis() == 0;
    }
}
