package org.railbench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Placement;

/** Stations that were drawn, and then changed in the text. */
class PlacementsTest {
    /** The yard with some of its elements placed where they lie in its mirror image, and closer together. */
    private static Trackwork partlyDrawn(int seed, int placedOfTen) {
        Trackwork yard = RandomYard.of(seed, 16);
        Random random = new Random(seed);
        return yard.withPlacements(Plan.of(yard).pins().stream()
                .filter(pin -> random.nextInt(10) < placedOfTen)
                .map(pin -> new Placement(
                        pin.kind(),
                        pin.name(),
                        pin.corners().stream()
                                .map(corner -> new Spot(-corner.x() * 0.8, corner.y()).onGrid())
                                .toList()))
                .toList());
    }

    @Test
    void positionsThatTangleTheRestAreSetAsideUntilAMoveReplacesThem() {
        int setAside = 0;
        for (int seed = 0; seed < 20; seed++) {
            Trackwork station = partlyDrawn(seed, 2 + seed % 5);
            Plan plan = Plan.of(station);
            if (plan.fit() == Plan.Fit.SET_ASIDE) {
                setAside++;
                assertEquals(Plan.of(station.withPlacements(List.of())).shapes(), plan.shapes());
                List<Placement> moved =
                        plan.movedBy(List.of(Key.of(station.elements().get(0))), new Spot(0, 1));
                List<Placement> written = new ArrayList<>(moved);
                written.addAll(plan.pinsFor(moved));
                Plan after =
                        Plan.of(station.withPlacements(Stream.concat(written.stream(), station.placements().stream())
                                .toList()));
                assertEquals(Plan.Fit.SOUND, after.fit());
                written.forEach(each -> assertLiesAt(each, after));
            }
        }
        assertTrue(setAside >= 10, "only " + setAside + " were set aside");
    }

    @Test
    void aNearlyWholeDrawingIsKeptThoughTheRestTangles() {
        int tangled = 0;
        for (int seed = 0; seed < 20; seed++) {
            Trackwork station = partlyDrawn(seed, 9);
            Plan plan = Plan.of(station);
            if (5 * station.placements().size() > 4 * station.elements().size()) {
                station.placements().forEach(each -> assertLiesAt(each, plan));
                tangled += plan.fit() == Plan.Fit.TANGLED ? 1 : 0;
            }
        }
        assertTrue(tangled > 0, "none was tangled, so none was tested");
    }

    @Test
    void anElementThatIsDraggedIntoATangleStaysThere() {
        Trackwork station = RandomYard.of(1, 16);
        Plan plan = Plan.of(station);
        List<Placement> moved = plan.movedBy(List.of(Key.of(station.elements().get(3))), new Spot(-200, 9));
        assertEquals(Plan.Fit.SET_ASIDE, Plan.of(station.withPlacements(moved)).fit());
        Plan after = Plan.of(station.withPlacements(
                Stream.concat(moved.stream(), plan.pinsFor(moved).stream()).toList()));
        assertLiesAt(moved.get(0), after);
    }

    private static void assertLiesAt(Placement placement, Plan plan) {
        assertEquals(
                Box.around(placement.corners().stream().map(Spot::of).toList()),
                Box.around(plan.symbol(Key.of(placement)).orElseThrow().corners()));
    }
}
