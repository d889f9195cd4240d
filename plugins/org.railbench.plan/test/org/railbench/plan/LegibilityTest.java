package org.railbench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The automatic layout can be followed by eye. */
class LegibilityTest {
    @Test
    void aStationOnFlatGroundIsDrawnWithNothingCrossedOrCovered() {
        for (int seed = 0; seed < 24; seed++) {
            Plan plan = Plan.of(RandomYard.of(seed, 10 + seed));
            assertEquals(0, Flaws.crossingsAndBridges(plan), "seed " + seed);
            assertEquals(0, Flaws.overlaps(plan), "seed " + seed);
            assertEquals(List.of(), Flaws.covered(plan), "seed " + seed);
            assertTrue(plan.symbols().stream()
                    .flatMap(symbol -> symbol.legs().stream())
                    .allMatch(leg -> leg.pieces().equals(List.of(leg.rail()))));
        }
    }

    @Test
    void aFlyoverCostsAtMostOneBridge() {
        int bridges = 0;
        for (int seed = 0; seed < 12; seed++) {
            Plan plan = Plan.of(RandomYard.withFlyovers(seed, 24, 1));
            assertEquals(0, Flaws.crossings(plan), "seed " + seed);
            assertEquals(0, Flaws.overlaps(plan), "seed " + seed);
            assertEquals(List.of(), Flaws.covered(plan), "seed " + seed);
            assertTrue(Flaws.crossingsAndBridges(plan) <= 1, "seed " + seed);
            bridges += Flaws.crossingsAndBridges(plan);
        }
        assertTrue(bridges > 0, "every flyover could be untangled, so none was tested");
    }

    @Test
    void inATangleNoRailsCrossButOnABridge() {
        for (int seed = 0; seed < 30; seed++) {
            assertEquals(0, Flaws.crossings(Plan.of(PlanPropertyTest.tangle(seed))), "seed " + seed);
        }
    }
}
