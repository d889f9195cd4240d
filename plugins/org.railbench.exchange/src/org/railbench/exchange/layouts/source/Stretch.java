package org.railbench.exchange.layouts.source;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.railbench.plan.Spot;

/** A length of track with no point in it. Positions are metres from its lower end. */
public final class Stretch {
    /** Stands in for a length that the source does not give. */
    public static final double NOMINAL_LENGTH = 1_000;

    /** One of the two ends. */
    public record End(Stretch stretch, boolean upper) {
        public double at() {
            return upper ? stretch.length : 0;
        }
    }

    private final Label track;
    private final double length;
    private final boolean measured;
    private final List<Mark> marks = new ArrayList<>();
    private final NavigableMap<Double, Spot> drawn = new TreeMap<>();

    /** The stretches of one track of the source have equal labels. */
    public Stretch(Label track, double length, boolean measured) {
        this.track = track;
        this.length = length;
        this.measured = measured;
    }

    public Label track() {
        return track;
    }

    public double length() {
        return length;
    }

    public boolean isMeasured() {
        return measured;
    }

    public End end(boolean upper) {
        return new End(this, upper);
    }

    /** What stands on it, in any order. */
    public List<Mark> marks() {
        return marks;
    }

    /** Where the source draws it, by position; x to the right and y downwards, in any unit. */
    public NavigableMap<Double, Spot> drawn() {
        return drawn;
    }

    /** Draws it along a line, with positions in proportion to the distance. */
    public void drawAlong(List<Spot> corners) {
        double[] reached = new double[corners.size()];
        for (int corner = 1; corner < corners.size(); corner++) {
            reached[corner] = reached[corner - 1] + corners.get(corner).distanceTo(corners.get(corner - 1));
        }
        for (int corner = 0; corner < corners.size(); corner++) {
            double whole = reached[corners.size() - 1];
            drawn.put(whole > 0 ? length * (reached[corner] / whole) : 0, corners.get(corner));
        }
    }
}
