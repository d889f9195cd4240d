package org.railbench.benchmark;

import java.util.Locale;

/** Prints the figures, and remembers whether a target was missed. */
final class Report {
    /** The exit status by which the workbench tells of a missed target. */
    static final int MISSED = 3;

    private boolean missed;

    void figure(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-60s %10.2f %s%n", what, value, unit);
    }

    void atMost(String what, double value, String unit, double target) {
        missed |= value > target;
        figure(what, value, unit + (value > target ? ", MISSES " : ", target ") + target);
    }

    void miss() {
        missed = true;
    }

    boolean hasMissed() {
        return missed;
    }
}
