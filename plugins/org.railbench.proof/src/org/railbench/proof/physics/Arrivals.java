package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;

/**
 * What a train that comes in from a line meets before its first signal. The search begins trains at signals, so it
 * does not cover that stretch.
 *
 * @param unsignalled the lines from which it would reach a point, a buffer or another line first
 * @param unprotected the level crossings that it would run over, each with its line
 */
public record Arrivals(List<String> unsignalled, List<String> unprotected) {
    public static Arrivals of(Infrastructure infrastructure) {
        Tracks tracks = new Tracks(infrastructure);
        Arrivals arrivals = new Arrivals(new ArrayList<>(), new ArrayList<>());
        for (Leg first : tracks.legsFromLines()) {
            Set<String> sections = new HashSet<>();
            for (Leg leg = first; leg != null; leg = leg.hasSignalFor(false) ? null : arrivals.next(leg, first)) {
                sections.add(leg.element().section().orElseThrow());
            }
            infrastructure.levelCrossings().stream()
                    .filter(crossing ->
                            !arrivals.unsignalled.contains(first.element().name())
                                    && !Collections.disjoint(crossing.sections(), sections))
                    .forEach(crossing -> arrivals.unprotected.add("no signal protects level crossing " + crossing.name()
                            + " from trains that arrive by " + first));
        }
        return arrivals;
    }

    /** Null, with the line noted as unsignalled, unless plain track follows. */
    private Leg next(Leg leg, Leg line) {
        if (leg.onward().isEmpty() || leg.onward().get(0).element().kind() != ElementKind.TRACK) {
            unsignalled.add(line.element().name());
            return null;
        }
        return leg.onward().get(0);
    }
}
