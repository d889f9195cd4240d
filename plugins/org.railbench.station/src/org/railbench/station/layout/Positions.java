package org.railbench.station.layout;

import java.util.List;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Derailer;
import org.railbench.model.rail.Position;
import org.railbench.model.rail.PositionReference;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Turns the positions of the text into those of the interlocking. */
public final class Positions {
    private Positions() {}

    public static PointPosition of(Position position) {
        return PointPosition.valueOf(position.name());
    }

    /** Only the members of a couple may leave the position out, which then means straight. */
    public static PointSetting setting(PositionReference reference) {
        Position stated = reference.getPosition();
        return new PointSetting(
                reference.getWrittenName(), stated == Position.UNSTATED ? PointPosition.STRAIGHT : of(stated));
    }

    public static List<PointSetting> settings(List<PositionReference> references) {
        return references.isEmpty()
                ? List.of()
                : references.stream().map(Positions::setting).toList();
    }

    /** Reports a derailer that is said to lie straight, a point that is said to be on, and the like. */
    public static void checkWords(List<PositionReference> references, Reporter reporter) {
        for (PositionReference reference : references) {
            boolean derailer = reference.getTarget() instanceof Derailer;
            boolean derailerWord = reference.getPosition() == Position.ON || reference.getPosition() == Position.OFF;
            if (derailer != derailerWord) {
                reporter.report(
                        StationCheck.WRONG_POSITION_WORD,
                        reference,
                        "%s must be followed by %s."
                                .formatted(
                                        Names.subject(reference.getTarget()),
                                        derailer ? "on or off" : "straight or diverging"));
            }
        }
    }
}
