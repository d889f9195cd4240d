package org.railbench.station.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;
import org.railbench.model.rail.PositionReference;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;
import org.railbench.station.routes.FlankFinder;

/** Checks that a row's flank points protect it, and that all its points can lie as it asks at once. */
final class FlankCheck {
    private final Layout layout;
    private final FlankFinder flanks;
    private final Reporter reporter;

    FlankCheck(Layout layout, Reporter reporter) {
        this.layout = layout;
        this.flanks = new FlankFinder(layout);
        this.reporter = reporter;
    }

    /** The row's running and overlap points must already agree with the layout. */
    void run(MatchedRoute matched) {
        int errorsBefore = reporter.errorCount();
        Route route = matched.route();
        checkFouling(matched);
        List<PointSetting> fixed = new ArrayList<>(route.points());
        fixed.addAll(route.overlapPoints());
        List<PointSetting> available = flanks.protectionFor(matched.path(), fixed);
        matched.row().getFlank().forEach(reference -> checkFlankPoint(matched, reference, available));
        if (reporter.errorCount() == errorsBefore) {
            checkSettable(matched);
        }
        if (reporter.errorCount() == errorsBefore && route.kind() == RouteKind.TRAIN && !available.isEmpty()) {
            Set<PointSetting> held =
                    route.allPoints().stream().map(layout.coupled()::leader).collect(Collectors.toSet());
            List<PointSetting> unused = available.stream()
                    .filter(guard -> !held.contains(layout.coupled().leader(guard)))
                    .toList();
            if (!unused.isEmpty()) {
                reporter.report(
                        StationCheck.FLANK_UNUSED,
                        matched.row(),
                        "%s does not use the flank protection that the layout offers. Add: flank %s"
                                .formatted(matched.subject(), Wording.commas(unused)));
            }
        }
    }

    private void checkFouling(MatchedRoute matched) {
        String approach = layout.placeOf(matched.path().start()).node().section();
        matched.row().getFouling().stream()
                .filter(section -> section.getWrittenName().equals(approach))
                .forEach(section -> reporter.report(
                        StationCheck.FOULING_OWN_APPROACH,
                        section,
                        "%s needs section %s free, but its own train waits there, so it could never be set for that train."
                                .formatted(matched.subject(), approach)));
    }

    private void checkFlankPoint(MatchedRoute matched, PositionReference reference, List<PointSetting> available) {
        PointSetting setting = Positions.setting(reference);
        List<PointSetting> running = matched.route().points();
        String point = Names.describe(reference.getTarget());
        if (running.contains(setting) || running.contains(setting.opposite())) {
            reporter.report(
                    StationCheck.FLANK_WRONG,
                    reference,
                    "%s runs over %s, so that cannot protect its flank.".formatted(matched.subject(), point));
        } else if (available.contains(setting.opposite())) {
            reporter.report(
                    StationCheck.FLANK_WRONG,
                    reference,
                    "%s sets %s %s, which lets vehicles run into its side. Write: flank %s"
                            .formatted(matched.subject(), point, setting.position(), setting.opposite()));
        } else if (reference.getTarget() instanceof Point returning
                && returning.getReturns() != Position.UNSTATED
                && returning.getReturns() != reference.getPosition()) {
            reporter.report(
                    StationCheck.AGAINST_RETURNING_POINT,
                    reference,
                    "%s needs %s %s, but it returns by itself to %s."
                            .formatted(matched.subject(), point, setting.position(), returning.getReturns()));
        }
    }

    private void checkSettable(MatchedRoute matched) {
        for (Passage passage : matched.path().passages()) {
            if (passage.isAgainstReturningPoint()) {
                reporter.report(
                        StationCheck.AGAINST_RETURNING_POINT,
                        matched.row(),
                        "For route %s, %s, but it returns by itself and takes every facing train %s."
                                .formatted(
                                        matched.route().id(),
                                        PointsCheck.demand(passage),
                                        passage.setting().position().opposite()));
            }
        }
        List<PointSetting> clash =
                layout.coupled().contradiction(matched.route().allPoints());
        if (!clash.isEmpty()) {
            boolean samePoint = clash.get(0).point().equals(clash.get(1).point());
            reporter.report(
                    samePoint ? StationCheck.FLANK_WRONG : StationCheck.COUPLED_POINTS_DIFFER,
                    matched.row(),
                    "%s needs %s and %s, but %s."
                            .formatted(
                                    matched.subject(),
                                    clash.get(0),
                                    clash.get(1),
                                    samePoint
                                            ? "a point has one position at a time"
                                            : "they are coupled and cannot lie so together"));
        }
    }
}
