package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.scenario.Scenario;

/** Runs the scenarios in rules.rail through real frames, and shows that scenarios can fail. */
class RulesTest {
    @TestFactory
    Stream<DynamicTest> theInterlockingKeepsItsRules() throws IOException {
        RailDocument document =
                Stations.check(Stations.text("junction") + Stations.text("lhota") + Stations.resource("rules.rail"));
        assertEquals(List.of(), Stations.errors(document));
        return document.scenarios().stream()
                .map(scenario ->
                        DynamicTest.dynamicTest(scenario.name(), () -> assertEquals("", failure(document, scenario))));
    }

    @Test
    void aWrongExpectationARefusalAndAnEndlessWaitEachFail() throws IOException {
        assertEquals(
                "expect signal L is clear: Not so: expected clear, actual stop.",
                failure("lhota", "expect signal L is clear"));
        assertEquals("cancel L-L1: Refused: route L-L1 is neither set nor queued.", failure("lhota", "cancel L-L1"));
        assertEquals(
                "wait until section 1K is occupied: Not so within 10 minutes: expected occupied, actual free, unlocked.",
                failure("lhota", "wait until section 1K is occupied"));
    }

    @Test
    void thePublishedTableOfLhotaDerailsATrain() throws IOException {
        assertEquals(
                "drive 1: Accident: train 1 ran into point 1, which lay against it.",
                failure("lhota-as-published", "train 1 at S2 take consent LT request S2-LT drive 1 wait 20 s"));
    }

    private static String failure(String station, String steps) throws IOException {
        RailDocument document = Stations.check(Stations.text(station) + "scenario Trial for Lhota { " + steps + " }");
        return failure(document, document.scenarios().get(0));
    }

    private static String failure(RailDocument document, Scenario scenario) throws IOException {
        return scenario.run(Simulation.of(scenario.station(), notice -> {}))
                .map(failed -> document.source()
                                .text()
                                .substring(
                                        failed.line().offset(),
                                        failed.line().offset() + failed.line().length())
                        + ": " + failed.message())
                .orElse("");
    }
}
