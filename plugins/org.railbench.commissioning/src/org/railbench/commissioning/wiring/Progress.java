package org.railbench.commissioning.wiring;

import java.util.List;
import java.util.Optional;
import org.railbench.commissioning.state.RegisterValue;

/**
 * How far a check has come.
 *
 * @param prompt what to do, wait for or look at now
 * @param reads what its registers read now
 * @param finding which other inputs have changed, as a sentence
 * @param mayPass whether the registers have read all that they must, and nothing else has changed
 */
public record Progress(
        Check check, String prompt, List<RegisterValue> reads, Optional<String> finding, boolean mayPass) {}
