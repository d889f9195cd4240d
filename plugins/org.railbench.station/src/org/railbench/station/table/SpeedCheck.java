package org.railbench.station.table;

import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.Turnout;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;

/** Checks a train route's speed against its points and against what a signal can show. */
final class SpeedCheck {

    private SpeedCheck() {}

    static void run(MatchedRoute matched, Layout layout, Reporter reporter) {
        if (matched.route().kind() != RouteKind.TRAIN) {
            return;
        }
        Row row = matched.row();
        int limit = matched.route().limit().orElse(Integer.MAX_VALUE);
        Optional<Turnout> slowest =
                matched.path().slowestTurnout().filter(turnout -> layout.restricts(turnout.getDivergingSpeed()));
        int allowed = slowest.map(Turnout::getDivergingSpeed).orElse(Integer.MAX_VALUE);
        if (matched.path().isTooSlowToSignal(layout)) {
            reporter.report(
                    StationCheck.LIMIT_TOO_LOW,
                    row,
                    Literals.ROW__LIMIT,
                    "%s takes %s diverging, which allows %d km/h, but no aspect shows less than 40. Only a shunt route can go this way."
                            .formatted(matched.subject(), Names.describe(slowest.get()), allowed));
        } else if (limit > allowed) {
            reporter.report(
                    StationCheck.SPEED_TOO_HIGH,
                    row,
                    Literals.ROW__LIMIT,
                    "%s allows %s, but takes %s diverging, which allows %d km/h. After its points, write: limit %4$d"
                            .formatted(
                                    matched.subject(),
                                    layout.restricts(limit) ? limit + " km/h" : "line speed",
                                    Names.describe(slowest.get()),
                                    allowed));
        } else if (limit < Aspect.LIMITED_KMH && layout.restricts(limit)) {
            reporter.report(
                    StationCheck.LIMIT_TOO_LOW,
                    row,
                    Literals.ROW__LIMIT,
                    "%s is limited to %d km/h, but no aspect shows less than 40, so the driver would be told 40."
                            .formatted(matched.subject(), limit));
        }
    }
}
