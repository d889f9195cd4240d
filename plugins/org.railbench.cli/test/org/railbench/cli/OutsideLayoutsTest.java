package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares derivation with what BahnDSL computes for the SWTbahn layouts, where those files are at hand. */
class OutsideLayoutsTest {
    private static final Path DATA = Run.ROOT.resolveSibling("shared/data/swtbahn");

    @ParameterizedTest
    @CsvSource({"lite, 19, 48", "standard, 45, 502"})
    void findsEveryRouteAndConflict(String layout, int routes, int pairs) throws IOException {
        assumeTrue(Files.isDirectory(DATA), "the SWTbahn layouts are not beside the checkout");
        Map<List<JsonElement>, JsonObject> derived = new HashMap<>();
        Run.of("routes", DATA.resolve(layout + ".rail"), "--derive", "--no-flank", "--format", "json")
                .expect(0)
                .json()
                .getAsJsonArray("routes")
                .forEach(route -> derived.put(path(route), route.getAsJsonObject()));
        assertEquals(routes, derived.size());
        assertEquals(
                2 * pairs,
                derived.values().stream()
                        .mapToInt(route -> route.getAsJsonArray("conflicts").size())
                        .sum());

        JsonArray expected = JsonParser.parseString(Files.readString(DATA.resolve(layout + "-expected.json")))
                .getAsJsonObject()
                .getAsJsonArray("routes");
        for (JsonElement route : expected) {
            assertTrue(derived.containsKey(path(route)), route.toString());
            for (JsonElement conflict : route.getAsJsonObject().getAsJsonArray("conflicts")) {
                JsonElement other =
                        derived.get(path(expected.get(conflict.getAsInt()))).get("id");
                assertTrue(
                        derived.get(path(route)).getAsJsonArray("conflicts").contains(other), route + " and " + other);
            }
        }
    }

    private static List<JsonElement> path(JsonElement route) {
        return Stream.of("from", "to", "points")
                .map(route.getAsJsonObject()::get)
                .toList();
    }
}
