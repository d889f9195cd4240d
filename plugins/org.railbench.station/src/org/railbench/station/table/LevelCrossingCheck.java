package org.railbench.station.table;

import java.util.ArrayList;
import java.util.List;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Reference;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;

/** Compares the level crossings that a row closes with those on its path. */
final class LevelCrossingCheck {
    private LevelCrossingCheck() {}

    static void run(MatchedRoute matched, Layout layout, Reporter reporter) {
        List<String> onPath = matched.path().levelCrossings(layout);
        List<String> missing = new ArrayList<>(onPath);
        missing.removeAll(matched.route().levelCrossings());
        if (!missing.isEmpty()) {
            reporter.report(
                    StationCheck.LEVEL_CROSSING_MISSING,
                    matched.row(),
                    "%s runs over level crossing %s, but does not close it. Write: closes %s"
                            .formatted(matched.subject(), Wording.and(missing), Wording.commas(onPath)));
            return;
        }
        for (Reference closed : matched.row().getCloses()) {
            boolean inOverlap = matched.route().overlap().stream()
                    .anyMatch(section -> layout.levelCrossingsOn(section).contains(closed.getWrittenName()));
            if (!inOverlap && !onPath.contains(closed.getWrittenName())) {
                reporter.report(
                        StationCheck.LEVEL_CROSSING_FOREIGN,
                        closed,
                        "%s closes level crossing %s, which lies neither on its path nor in its overlap."
                                .formatted(matched.subject(), closed.getWrittenName()));
            }
        }
    }
}
