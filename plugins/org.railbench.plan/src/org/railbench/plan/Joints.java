package org.railbench.plan;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Link;

/** Leads the rails from port to port, and decides where on them one element ends and the next begins. */
final class Joints {
    private static final double TICK = 0.45;

    private Joints() {}

    static List<Joint> of(Graph graph) {
        return graph.links().stream().map(Joints::join).toList();
    }

    private static Joint join(End first) {
        End second = first.joined;
        List<Spot> path = Polylines.between(first, second);
        List<Spot> back = Polylines.reversed(path);
        int claim = Integer.compare(claim(first), claim(second));
        first.lead = share(path, claim);
        second.lead = share(back, -claim);
        Optional<String> one = first.vertex.element.section();
        Optional<String> other = second.vertex.element.section();
        boolean insulated = one.isPresent() && other.isPresent() && !one.equals(other);
        return new Joint(
                new Link(first.id(), second.id()),
                first.joint(),
                travel(first).x() > 0,
                path,
                insulated ? List.of(tick(first)) : List.of());
    }

    /** The rail between two elements belongs to the one with the stronger claim. A track ends where it is placed. */
    private static int claim(End end) {
        if (end.vertex.is(ElementKind.TRACK)) {
            return 1;
        }
        if (end.vertex.ends.size() == 1) {
            return end.joined.vertex.is(ElementKind.TRACK) ? 2 : 0;
        }
        return 3;
    }

    private static List<Spot> share(List<Spot> path, int claim) {
        if (claim == 0) {
            return Polylines.firstHalf(path);
        }
        return claim > 0 ? path : path.subList(0, 1);
    }

    /** The way that a train goes at the joint, having left by this end. */
    static Spot travel(End end) {
        return end.lead.size() < 2 ? end.heading : end.joint().minus(end.lead.get(end.lead.size() - 2));
    }

    private static Shape tick(End end) {
        Spot at = end.joint();
        Spot along = travel(end);
        Spot across = new Spot(-along.y(), along.x()).times(TICK / Math.hypot(along.x(), along.y()));
        return new Shape.Stroke(Ink.MARK, at.minus(across), at.plus(across));
    }
}
