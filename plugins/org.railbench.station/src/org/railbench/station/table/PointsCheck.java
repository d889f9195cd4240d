package org.railbench.station.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.PointSetting;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Derailer;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.PositionReference;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;

/** Compares a row's running points with its path. */
final class PointsCheck {
    private PointsCheck() {}

    static void run(MatchedRoute matched, Reporter reporter) {
        if (matched.route().points().equals(matched.path().points())) {
            return;
        }
        Map<String, Passage> needed = new LinkedHashMap<>();
        matched.path().passages().stream()
                .filter(passage -> passage.setting() != null)
                .forEach(passage -> needed.put(passage.setting().point(), passage));
        Deque<Passage> missing = new ArrayDeque<>(needed.values());
        Set<String> listed = new HashSet<>(Names.written(matched.row().getPoints()));
        missing.removeIf(passage -> listed.contains(passage.setting().point()));
        for (PositionReference reference : matched.row().getPoints()) {
            PointSetting setting = Positions.setting(reference);
            Passage passage = needed.get(setting.point());
            String sets = "%s sets %s %s"
                    .formatted(matched.subject(), Names.describe(reference.getTarget()), setting.position());
            if (passage == null) {
                // One point written in place of another is one mistake.
                String remedy = missing.isEmpty()
                        ? "Remove it, or list it under flank."
                        : "To reach %s, %s.".formatted(matched.route().to(), demand(missing.poll()));
                reporter.report(StationCheck.POINT_FOREIGN, reference, sets + ", but does not run over it. " + remedy);
            } else if (!passage.setting().equals(setting)) {
                reporter.report(
                        StationCheck.POINT_WRONG,
                        reference,
                        "%s, but to reach %s, %s."
                                .formatted(sets, matched.route().to(), demand(passage)));
            }
        }
        for (Passage passage : missing) {
            reporter.report(
                    StationCheck.POINT_MISSING,
                    matched.row(),
                    "%s runs over %s, but does not set it: %s."
                            .formatted(
                                    matched.subject(),
                                    Names.describe(passage.node().element()),
                                    demand(passage)));
        }
    }

    /** Such as "point 1 must lie diverging". */
    static String demand(Passage passage) {
        Element element = passage.node().element();
        return Names.describe(element)
                + (element instanceof Derailer ? " must be " : " must lie ")
                + passage.setting().position();
    }
}
