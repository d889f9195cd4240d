package org.railbench.interlocking;

/** What the interlocking tells the field to do. */
public sealed interface Output {
    record Signal(String name, Aspect aspect) implements Output {}

    /** One throw. It is safe only now, so a link that cannot deliver it at once must drop it. */
    record Point(String name, PointPosition position) implements Output {}

    record Crossing(String name, boolean closed) implements Output {}

    record Consent(String line, boolean requested) implements Output {}
}
