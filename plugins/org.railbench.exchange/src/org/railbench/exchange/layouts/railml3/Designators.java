package org.railbench.exchange.layouts.railml3;

/** The designators, each "key=value", in which an export says what railML has no place for. */
public final class Designators {
    public static final String REGISTER = "_Railbench";

    /** On the line: marks the file as Railbench's own, and gives the version of these designators. */
    public static final String FORMAT = "format";

    public static final String VERSION = "1";

    /** On a signal, once for each lamp. */
    public static final String LAMP = "lamp";

    /** On a self-returning point: its normal leg. */
    public static final String RETURNS = "returns";

    /** On a coupled element: the group's number and its position in it. */
    public static final String COUPLE = "couple";

    /** On a route, in km/h. */
    public static final String LIMIT = "limit";

    private Designators() {}
}
