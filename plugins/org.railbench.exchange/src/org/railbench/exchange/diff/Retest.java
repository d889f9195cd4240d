package org.railbench.exchange.diff;

import java.util.List;

/** What has to be tested again in the new version of a station, each with its reasons. */
public record Retest(List<OfRoute> routes, List<OfModule> modules) {
    static final Retest NOTHING = new Retest(List.of(), List.of());

    /** A route to test again. */
    public record OfRoute(String id, List<String> reasons) {}

    /**
     * A module to test again.
     *
     * @param reflash whether its image is new or differs
     */
    public record OfModule(int address, boolean reflash, List<String> reasons) {}
}
