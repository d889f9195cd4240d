package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.routes.Derivation;
import org.railbench.station.routes.TooManyRoutesException;

class DerivationTest {
    @Test
    void lhotasDerivedTableIsItsWrittenOne() throws TooManyRoutesException {
        String text = Stations.text("lhota");
        assertEquals(
                Stations.check(text).stations().get(0).writtenRoutes(),
                List.copyOf(derive(text).values()));
    }

    @Test
    void proposesSpeedFlankAndLevelCrossing() throws TooManyRoutesException {
        Map<String, Route> routes = derive(Stations.text("junction"));
        Route entry = routes.get("2L-L4");
        assertEquals(OptionalInt.of(40), entry.limit());
        assertEquals("[3 straight, 1 straight, Vk2 on]", entry.flank().toString());
        assertEquals(List.of("P1"), entry.levelCrossings());
        assertEquals(OptionalInt.empty(), routes.get("L1-E1").limit());
        assertEquals(RouteKind.SHUNT, routes.get("Se9-Se3").kind());
        assertFalse(routes.containsKey("Kr-Sc2"), "a self-returning point takes facing trains one way");
        assertFalse(routes.containsKey("1L-Z8"), "no aspect shows 30 km/h");
    }

    @Test
    void anAlternativePathIsNamedAfterItsPointAndRenamesNoOther() throws TooManyRoutesException {
        assertEquals(List.of("A-East"), List.copyOf(derive(diamonds(0)).keySet()));
        assertEquals(
                List.of("A-East", "A-East-viaF0"),
                List.copyOf(derive(diamonds(1)).keySet()));
        assertEquals(
                List.of("A-East", "A-East-viaF1", "A-East-viaF0", "A-East-viaF0-F1"),
                List.copyOf(derive(diamonds(2)).keySet()));
    }

    @Test
    void aPathBackToItsOwnSignalAndASignalAtABufferGiveNoRoute() throws TooManyRoutesException {
        assertEquals(
                Map.of(), derive("station R { track A track B connect A.b -- B -- A.a signal S route from A.b to B }"));
        assertEquals(Map.of(), derive("station R { line L buffer Z connect L -- Z signal S route from L to Z }"));
    }

    @Test
    void stopsAtItsLimitButStillChecksTheRowsThatAreWritten() {
        String text = diamonds(60).replace("signal A", "route A -> East via East\nsignal A");
        assertTrue(assertThrows(TooManyRoutesException.class, () -> derive(text))
                .getMessage()
                .contains("1000 paths"));
        assertEquals(
                Set.of(StationCheck.NO_PATH, StationCheck.TOO_MANY_ROUTES, StationCheck.LINE_UNGUARDED),
                Stations.check(text).diagnostics().stream()
                        .map(Diagnostic::check)
                        .collect(Collectors.toSet()));
    }

    @Test
    void stopsInARingWhoseCountlessPathsGiveNoRoute() {
        String ring = diamonds(60)
                .replace("line West", "track West")
                .replace("line East", "track East connect East.b -- West.a");
        assertTrue(assertThrows(TooManyRoutesException.class, () -> derive(ring.replace("from West", "from West.b")))
                .getMessage()
                .contains("steps of search"));
    }

    @Test
    void namesOfDifferentKindsCoexist() throws TooManyRoutesException {
        Map<String, Route> routes = derive("""
                station Ones {
                    line L track 1 track 2 buffer Z1 buffer Z2
                    section V { point 1 }
                    connect L -- 1.tip
                    connect 1.straight -- 1 -- Z1
                    connect 1.diverging -- 2 -- Z2
                    signal 1 exit from track 1 to point 1
                }""");
        assertEquals(List.of("V", "L"), routes.get("1-L").sections());
    }

    private static Map<String, Route> derive(String text) throws TooManyRoutesException {
        Map<String, Route> routes = new LinkedHashMap<>();
        Layout layout = Stations.check(text).stations().get(0).layout().orElseThrow();
        new Derivation(layout, true).wholeTable().forEach(route -> routes.put(route.id(), route));
        return routes;
    }

    /** Each pair of points doubles the number of paths. */
    private static String diamonds(int count) {
        StringBuilder text = new StringBuilder("station Diamonds {\nline West\nline East\nconnect West");
        for (int pair = 0; pair < count; pair++) {
            text.append("""
                     -- F#.tip
                    section V# { point F# point T# }
                    connect F#.straight -- T#.straight
                    connect F#.diverging -- T#.diverging
                    connect T#.tip""".replace("#", String.valueOf(pair)));
        }
        return text + " -- East\nsignal A entry from West to " + (count == 0 ? "East" : "V0") + "\n}";
    }
}
