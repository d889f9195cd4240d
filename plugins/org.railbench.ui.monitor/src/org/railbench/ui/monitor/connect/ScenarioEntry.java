package org.railbench.ui.monitor.connect;

import java.util.List;
import org.railbench.dsl.text.SourceText;
import org.railbench.simulator.scenario.Scenario;

/**
 * A scenario that can be run.
 *
 * @param place where it comes from, in a word or two
 * @param steps the text of each of its lines
 */
public record ScenarioEntry(Scenario scenario, String place, List<String> steps) {

    static ScenarioEntry of(Scenario scenario, String place, SourceText source) {
        return new ScenarioEntry(
                scenario,
                place,
                scenario.lines().stream()
                        .map(line -> source.text()
                                .substring(line.offset(), line.offset() + line.length())
                                .replaceAll("\\s+", " "))
                        .toList());
    }

    public String label() {
        return scenario.name() + " (" + place + ")";
    }
}
