package org.railbench.station;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about a station. The manual's table of checks explains each. */
public enum StationCheck implements Check {
    AMBIGUOUS_NAME,

    WRONG_PORT,
    PORT_USED_TWICE,
    OPEN_PORT,
    OUTSIDE_SECTION,
    EMPTY_SECTION,
    SECTION_IN_PIECES,
    SIGNAL_NOT_AT_JOINT,
    SIGNAL_PLACE_AMBIGUOUS,
    SIGNALS_AT_ONE_PLACE,
    BAD_COUPLE,
    WRONG_POSITION_WORD,
    PART_NOT_CONNECTED(Severity.WARNING),
    SIGNAL_INSIDE_SECTION(Severity.WARNING),
    DISTANT_UNCLEAR(Severity.WARNING),
    LINE_UNGUARDED(Severity.WARNING),

    WRONG_SIGNAL_KIND,
    NO_PATH,
    WRONG_ROUTE_END,
    PASSES_SIGNAL,
    POINT_MISSING,
    POINT_WRONG,
    POINT_FOREIGN,
    SECTION_MISSING,
    SECTION_FOREIGN,
    SECTION_ORDER,
    ROUTES_MEET,
    DUPLICATE_ROUTE,
    SPEED_TOO_HIGH,
    LIMIT_TOO_LOW,
    ONE_SIDED_CONFLICT,
    COUPLED_POINTS_DIFFER,
    AGAINST_RETURNING_POINT,
    LEVEL_CROSSING_MISSING,
    FLANK_WRONG,
    OVERLAP_WRONG,
    SPEED_ASPECT_LOST,
    NO_STOP_LAMP,
    ROUTE_MISSING(Severity.WARNING),
    OMISSION_UNUSED(Severity.WARNING),
    FLANK_UNUSED(Severity.WARNING),
    FOULING_OWN_APPROACH(Severity.WARNING),
    ASPECT_NOT_SHOWN(Severity.WARNING),
    LEVEL_CROSSING_FOREIGN(Severity.WARNING),
    TOO_MANY_ROUTES(Severity.WARNING),

    ADDRESS_RANGE,
    ADDRESS_USED_TWICE,
    REGISTER_USED_TWICE,
    PIN_USED_TWICE,
    PIN_NOT_ON_BOARD,
    BAD_REGISTER,
    BAD_BOARD,
    WIRED_TWICE,
    LAMPS_DIFFER,
    BAD_GROUP_SIGNAL,
    TOO_MANY_MODULES,
    NOT_WIRED,
    NO_DETECTION(Severity.WARNING),
    DRIVEN_IN_RESET(Severity.WARNING),
    SLOW_POLL(Severity.WARNING);

    private final Severity severity;

    StationCheck() {
        this(Severity.ERROR);
    }

    StationCheck(Severity severity) {
        this.severity = severity;
    }

    @Override
    public Severity severity() {
        return severity;
    }
}
