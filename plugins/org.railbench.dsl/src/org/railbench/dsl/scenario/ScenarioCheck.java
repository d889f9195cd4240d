package org.railbench.dsl.scenario;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Severity;

/** Every finding about a scenario. */
public enum ScenarioCheck implements Check {
    UNKNOWN_STATION(Severity.ERROR),
    UNKNOWN_STATE(Severity.ERROR),
    NOTHING_EXPECTED(Severity.WARNING),
    /** Found by running the scenario, not by reading it. */
    SCENARIO_FAILED(Severity.ERROR);

    private final Severity severity;

    ScenarioCheck(Severity severity) {
        this.severity = severity;
    }

    @Override
    public Severity severity() {
        return severity;
    }
}
