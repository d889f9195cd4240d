package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RailJsonTest {
    private static Imports vidlice(String... oldAndNew) throws IOException, ImportException {
        return Imports.of(Imports.changed("vidlice.json", oldAndNew));
    }

    @Test
    void adaptsRoutesBetweenDetectors() throws Exception {
        vidlice()
                .has(
                        "route L -> Z1 as arrive via W_T, up points W diverging limit 40",
                        "route S1 -> B via W_T, in_2 points W diverging limit 40",
                        "route B -> Z0 via in_1",
                        "// Route start: the piece from Z0 to L starts at no signal, so it is no row.")
                .notes("straight-by-geometry", "W A_B2")
                .notes("taken-as-main", "S1")
                .notes("unread", "1 slopes");
    }

    @Test
    void aRouteFindsASignalFarBeforeItsDetector() throws Exception {
        vidlice("2880", "2700")
                .has(
                        "route L -> Z1 as arrive via W_T, up points W diverging limit 40",
                        "signal L exit from in_2.b to in_3.a");
    }

    @Test
    void keepsTheLanesOfAReadableDrawing() throws Exception {
        Map<String, Integer> heights = new HashMap<>();
        vidlice()
                .station()
                .infrastructure()
                .placements()
                .forEach(placed ->
                        heights.put(placed.name(), placed.corners().get(0).y()));
        assertEquals(heights.get("W"), heights.get("on"));
        assertTrue(heights.get("up") < heights.get("on"), heights::toString);
    }

    @Test
    void leavesOutADrawingWithTracksOnTopOfEachOther() throws Exception {
        assertFalse(vidlice("49.0005", "49.0")
                .notes("drawing")
                .notes("straight-leg", "W")
                .text()
                .contains("diagram"));
    }

    @Test
    void readsSwitchTypesOfTheFilesOwn() throws Exception {
        String type = """
                "extended_switch_types": [{"id": "fork", "ports": ["A", "B1", "B2"],
                  "groups": {"ONE": [{"src": "A", "dst": "B1"}], "TWO": [{"src": "A", "dst": "B2"}]}}], "switches":""";
        assertEquals(
                vidlice().text(),
                vidlice("\"switches\":", type, "point_switch", "fork", "A_B1", "ONE")
                        .text());
    }

    @Test
    void aSignalMayShareItsIdWithADetector() throws Exception {
        vidlice("\"id\": \"B\"", "\"id\": \"D1\"")
                .has("route D1 -> Z0 via in_1")
                .reports("arrive: kept");
    }

    @Test
    void refusesAPointWithBothLegsOnOneTrack() throws Exception {
        assertTrue(Imports.refusal(
                        Imports.changed("vidlice.json", "\"B1\": {\"track\": \"up\"", "\"B1\": {\"track\": \"on\""))
                .contains("same end"));
    }

    @Test
    void namesTheLineOfAMistake() throws Exception {
        assertEquals(
                "22: D1 is on track \"gone\", which the file does not have.",
                Imports.refusal(
                        Imports.changed("vidlice.json", "\"D1\", \"track\": \"in\"", "\"D1\", \"track\": \"gone\"")));
    }
}
