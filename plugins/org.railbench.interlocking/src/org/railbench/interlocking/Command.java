package org.railbench.interlocking;

import java.util.Optional;

/** What an operator can ask of the interlocking. A command that cannot be carried out gives a refusal event. */
public sealed interface Command {
    /** Queues a route, or clears the signal of a set route again after it has dropped. */
    record RequestRoute(String route) implements Command {}

    /** Takes a route out of the queue, or cancels a set route that no train has entered. */
    record CancelRoute(String route) implements Command {}

    /** Releases a route after the emergency time, whatever stands on it. */
    record EmergencyRelease(String route) implements Command {}

    record ClearQueue() implements Command {}

    /** Throws a point, slip or derailer. For one worked by hand without detection, it reports how it has been set. */
    record ThrowPoint(String point, PointPosition position) implements Command {}

    /** Throws although the section is occupied or unknown, if {@link Confirm} is the next command. */
    record EmergencyThrow(String point, PointPosition position) implements Command {}

    record Confirm() implements Command {}

    record CallingOn(String signal, boolean shown) implements Command {}

    /** Asks for a line's consent, or gives it back to the neighbour. */
    record Consent(String line, boolean wanted) implements Command {}

    record Closure(String section, boolean closed) implements Command {}

    /** Enters a train number on an occupied section, or erases it. */
    record TrainNumber(String section, Optional<String> number) implements Command {}
}
