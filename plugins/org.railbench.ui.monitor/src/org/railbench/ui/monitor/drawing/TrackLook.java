package org.railbench.ui.monitor.drawing;

import java.util.ArrayList;
import java.util.List;
import org.railbench.plan.Spot;

/** How a rail is drawn. Each state has a pattern of its own besides its colour. */
public enum TrackLook {
    FREE("free", Hue.GREY, 0.16),
    OCCUPIED("occupied", Hue.RED, 0.6),
    TRAIN_ROUTE("train route", Hue.GREEN, 0.26),
    SHUNT_ROUTE("shunt route", Hue.WHITE, 0.46),
    CLOSED("closed", Hue.YELLOW, 0.16),
    UNKNOWN("unknown", Hue.VIOLET, 0.3);

    private static final double SIGN_SPACING = 2.2;
    private static final double SIGN = 0.36;

    private final String words;
    private final Hue hue;
    private final double width;

    TrackLook(String words, Hue hue, double width) {
        this.words = words;
        this.hue = hue;
        this.width = width;
    }

    /** The rail through these corners. A train route's arrows point from the first to the last. */
    public List<Mark> along(List<Spot> corners) {
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Line(hue, width, this == UNKNOWN, corners)));
        if (this == SHUNT_ROUTE) {
            marks.add(new Mark.Line(Hue.GROUND, width * 0.4, false, corners));
        } else if (this == TRAIN_ROUTE) {
            new Rail(corners).every(SIGN_SPACING, (at, ahead) -> marks.add(arrow(at, ahead.times(SIGN))));
        } else if (this == CLOSED) {
            marks.addAll(crosses(corners));
        }
        return marks;
    }

    /** The sign of a closure, which also stands on a closed section that is occupied or unknown. */
    static List<Mark> crosses(List<Spot> corners) {
        List<Mark> marks = new ArrayList<>();
        new Rail(corners).every(SIGN_SPACING, (at, ahead) -> {
            for (Spot arm : List.of(ahead.plus(Rail.across(ahead)), ahead.minus(Rail.across(ahead)))) {
                marks.add(new Mark.Line(Hue.YELLOW, 0.12, at.minus(arm.times(SIGN)), at.plus(arm.times(SIGN))));
            }
        });
        return marks;
    }

    private Mark arrow(Spot at, Spot ahead) {
        Spot wing = Rail.across(ahead).times(1.15);
        Spot base = at.minus(ahead);
        return new Mark.Polygon(hue, true, List.of(base.plus(wing), at.plus(ahead.times(1.3)), base.minus(wing)));
    }

    @Override
    public String toString() {
        return words;
    }
}
