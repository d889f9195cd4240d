package org.railbench.simulator.scenario;

import java.time.Duration;
import org.railbench.interlocking.Command;

/** One step of a scenario, or one line typed at a running station. */
public sealed interface Action {
    record Operate(Command command) implements Action {}

    /**
     * Something done to the simulated field.
     *
     * @param value a signal for PLACE and a position for CRANK; otherwise empty
     */
    record Stage(Deed deed, String subject, String value) implements Action {}

    record Wait(Duration time) implements Action {}

    /** @param eventually whether to wait for it, or require it at once */
    record Expect(Observable observable, String subject, String state, boolean eventually) implements Action {}

    /** The steps that the operator has just given must have been refused, for a reason with these words in it. */
    record ExpectRefusal(String words) implements Action {}
}
