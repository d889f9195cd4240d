package org.railbench.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.dsl.Stations;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.plan.Box;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Trackwork;

/** The plans of real stations. */
class DrawnStationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"lhota", "junction"})
    void anExampleIsReadableWithAndWithoutItsPositions(String name) {
        Trackwork station = Texts.trackwork(Stations.text(name));
        for (Plan plan : List.of(Plan.of(station), Plan.of(station.withPlacements(List.of())))) {
            assertReadable(plan);
            assertEquals(0, crossings(plan));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"swtbahn/lite.rail", "swtbahn/standard.rail"})
    void aLayoutWithLoopsIsReadable(String name) throws IOException {
        Path file = Stations.ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(file));
        assertReadable(Plan.of(Texts.trackwork(Files.readString(file))));
    }

    @Test
    void aRouteIsLitOverExactlyItsSections() {
        Station station = Texts.check(Stations.text("junction"))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        Plan plan = Plan.of(station.infrastructure());
        for (Route route : station.routes()) {
            assertEquals(
                    route.sections(),
                    plan.pathOf(route).stream()
                            .flatMap(end -> plan.sectionOf(Key.of(end)).stream())
                            .distinct()
                            .toList(),
                    route.id());
        }
    }

    @Test
    void signalsLieOnTheRightOfTheirTrains() {
        Plan plan = Plan.of(Texts.trackwork(Stations.text("lhota")));
        Box track = Box.around(
                plan.symbol(new Key(ElementKind.TRACK, "1K")).orElseThrow().corners());
        Spot east = plan.symbol(new Key(ElementKind.SIGNAL, "L1"))
                .orElseThrow()
                .corners()
                .get(0);
        Spot west = plan.symbol(new Key(ElementKind.SIGNAL, "S1"))
                .orElseThrow()
                .corners()
                .get(0);
        assertTrue(east.y() > track.bottom() && east.x() > track.centre().x());
        assertTrue(west.y() < track.top() && west.x() < track.centre().x());
    }

    @Test
    void aStationFullOfErrorsIsDrawnAsFarAsItGoes() {
        Plan plan = Plan.of(Texts.trackwork("""
                station S {
                    line A  track T  track T  track U  point 1
                    connect A -- U -- Nowhere  connect A -- 1.tip  connect 1 -- 1.a2
                    signal X exit from U to Nowhere  signal Y exit from Nowhere to U
                    level crossing P on Nowhere
                    diagram { track Gone at 999999999, 0  track U at 5, 5 to 5, 5 }
                }"""));
        assertEquals(
                List.of("A", "T", "U", "1", "X", "1"),
                plan.symbols().stream().map(symbol -> symbol.key().name()).toList());
        assertEquals(1, plan.joints().size());
    }

    private static void assertReadable(Plan plan) {
        List<Shape> names =
                plan.shapes().stream().filter(Shape.Text.class::isInstance).toList();
        for (Shape name : names) {
            for (Shape other : plan.shapes()) {
                boolean collides = other instanceof Shape.Stroke
                        ? other.isNear(name.bounds().centre(), 0.4)
                        : other.bounds().overlaps(name.bounds());
                assertFalse(other != name && collides, () -> name + " collides with " + other);
            }
        }
    }

    /** Counts the rails of different elements that cut through each other. */
    private static long crossings(Plan plan) {
        List<Spot[]> pieces = plan.symbols().stream()
                .flatMap(symbol -> symbol.legs().stream())
                .map(leg -> leg.rail().corners())
                .flatMap(corners -> IntStream.range(1, corners.size())
                        .mapToObj(next -> new Spot[] {corners.get(next - 1), corners.get(next)}))
                .toList();
        return pieces.stream()
                .mapToLong(one -> pieces.stream()
                        .filter(other -> straddles(one, other) && straddles(other, one))
                        .count())
                .sum();
    }

    private static boolean straddles(Spot[] line, Spot[] other) {
        return side(line, other[0]) * side(line, other[1]) < -1e-9;
    }

    private static double side(Spot[] line, Spot spot) {
        Spot along = line[1].minus(line[0]);
        return along.x() * (spot.y() - line[0].y()) - along.y() * (spot.x() - line[0].x());
    }
}
