package org.railbench.radio.check;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about a radio bus or network. The manual's table of checks explains each. */
public enum RadioCheck implements Check {
    ADDRESS_RESERVED,
    MESSAGE_TWICE,
    TWO_RECEIVERS,
    MESSAGE_TO_SELF,
    EQUAL_BACKOFF,

    OFF_RASTER,
    OUTSIDE_BAND,
    FREQUENCY_USED_TWICE,
    WRONG_DIGIT,
    ADDRESS_TWICE_ON_CHANNEL,
    TYPE_USED_TWICE,
    SCAN_LIST_TOO_LONG,
    WRONG_CTCSS;

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }
}
