package org.railbench.ui.monitor.drawing;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.SignalType;
import org.railbench.plan.Ink;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;

/** How a signal is drawn. Its head has a form of its own for each state, besides its colour. */
public enum SignalLook {
    STOP("stop", Hue.GREY),
    TRAIN("proceed", Hue.GREEN),
    SHUNT("shunt", Hue.WHITE),
    CALLING_ON("calling-on", Hue.BLUE),
    UNKNOWN("unknown", Hue.VIOLET);

    private static final double HEAD = 0.42;

    private final String words;
    private final Hue hue;

    SignalLook(String words, Hue hue) {
        this.words = words;
        this.hue = hue;
    }

    /** A distant signal at caution is at rest, as a main signal is at stop. */
    public static SignalLook of(SignalType type, Optional<Aspect> shown) {
        return shown.map(aspect -> switch (aspect) {
                    case STOP, SHUNTING_FORBIDDEN -> STOP;
                    case SHUNTING_ALLOWED -> SHUNT;
                    case CALLING_ON -> CALLING_ON;
                    default -> aspect == type.restingAspect() ? STOP : TRAIN;
                })
                .orElse(UNKNOWN);
    }

    public Hue hue() {
        return hue;
    }

    /** A main signal's head. */
    public List<Mark> head(Spot centre) {
        return head(new Shape.Disc(Ink.MAIN_SIGNAL, centre, HEAD));
    }

    /** The plan's own form of the head: hollow at stop, filled at proceed, and with a dot or a cross for the rest. */
    List<Mark> head(Shape form) {
        Spot centre = form.bounds().centre();
        if (this == UNKNOWN) {
            return List.of(
                    new Mark.Line(hue, 0.16, centre.plus(-HEAD, -HEAD), centre.plus(HEAD, HEAD)),
                    new Mark.Line(hue, 0.16, centre.plus(-HEAD, HEAD), centre.plus(HEAD, -HEAD)));
        }
        Mark outline = form instanceof Shape.Patch patch
                ? new Mark.Polygon(hue, this != STOP, patch.corners())
                : new Mark.Circle(hue, this != STOP, centre, HEAD);
        return switch (this) {
            case SHUNT -> List.of(outline, new Mark.Circle(Hue.GROUND, true, centre, 0.08));
            case CALLING_ON ->
                List.of(outline, new Mark.Line(Hue.GROUND, 0.16, centre.plus(0, -HEAD), centre.plus(0, HEAD)));
            default -> List.of(outline);
        };
    }

    @Override
    public String toString() {
        return words;
    }
}
