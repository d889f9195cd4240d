package org.railbench.station.layout;

import java.util.HashMap;
import java.util.Map;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Couple;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Point;
import org.railbench.model.rail.Position;
import org.railbench.model.rail.PositionReference;
import org.railbench.model.rail.Reference;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Checks that coupled points can move together. */
final class CoupleCheck {
    private CoupleCheck() {}

    static void run(StationIndex index, Reporter reporter) {
        Map<Named, Reference> firstUse = new HashMap<>();
        for (Couple couple : index.all(Couple.class)) {
            Positions.checkWords(couple.getMembers(), reporter);
            Movable leader = (Movable) couple.getMembers().get(0).getTarget();
            for (PositionReference member : couple.getMembers()) {
                Movable movable = (Movable) member.getTarget();
                Reference earlier = firstUse.putIfAbsent(movable, member);
                String subject = Names.subject(movable);
                if (earlier != null) {
                    reporter.report(
                            StationCheck.BAD_COUPLE,
                            member,
                            "%s is already coupled on line %d. List all that move together once, in one couple."
                                    .formatted(subject, reporter.lineOf(earlier)));
                } else if (movable instanceof Point point && point.getReturns() != Position.UNSTATED) {
                    reporter.report(
                            StationCheck.BAD_COUPLE,
                            member,
                            subject + " returns by itself, so it cannot move together with another.");
                } else if (movable.isManual() != leader.isManual()) {
                    reporter.report(
                            StationCheck.BAD_COUPLE,
                            member,
                            "%s and %s cannot move together, since one is powered and the other worked by hand."
                                    .formatted(subject, Names.describe(leader)));
                }
            }
        }
    }
}
