package org.railbench.cegnet.check;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about CegNet. The manual's table of checks explains each. */
public enum CegnetCheck implements Check {
    UDP_PORT_RANGE,
    UDP_PORT_RESERVED,
    UDP_PORT_USED_TWICE,
    UDP_PORT_MISSING,
    WRONG_PRIORITY,
    PERIOD_TOO_SHORT,
    FIELDS_OVERLAP,
    FIELD_OUTSIDE_MESSAGE,
    BOX_TOO_SMALL,
    MEMORY_FULL,
    FRAME_TOO_LARGE,
    IDENTIFIER_CLASH,
    MAP_UNUSED(Severity.WARNING),

    CABLE_TOO_SLOW,
    TOO_MANY_CARS,
    SEGMENT_TOO_LONG,
    RATES_DIFFER,
    MAPS_DISAGREE,
    QUEUE_OVERFLOW,
    TEACHING_TOO_SHORT,
    VEHICLE_UNUSED(Severity.WARNING);

    private final Severity severity;

    CegnetCheck() {
        this(Severity.ERROR);
    }

    CegnetCheck(Severity severity) {
        this.severity = severity;
    }

    @Override
    public Severity severity() {
        return severity;
    }
}
