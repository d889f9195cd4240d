package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final Path OUTSIDE = Run.ROOT.resolveSibling("shared/data");
    private static final Path STORED =
            Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored/export-1.railml");

    @TempDir
    Path folder;

    @Test
    void opensAnExportOfTheFirstFormat() throws IOException {
        Path out = folder.resolve("out.rail");
        Run.of("import", STORED, "-o", out).expect(0, "Read railML 3.2", "0 errors");
        for (String line : List.of(
                "station Sklad {",
                "diverging 40 returns straight",
                "lamps red, yellow, yellow2",
                "couple 1 diverging, Vk off",
                "limit 40",
                "point 1 at 20, 0")) {
            assertTrue(Files.readString(out).contains(line), line);
        }
    }

    @Test
    void leavesTheOutputAloneWhenTheSourceIsRefused() throws IOException {
        Path out = Files.writeString(folder.resolve("out.rail"), "kept");
        Path cut = Files.writeString(
                folder.resolve("cut.xml"), Files.readString(STORED).substring(0, 900));
        Run.of("import", cut, "-o", out).expect(1, cut + ":", "not well-formed XML", "[not-imported]");
        Run.of("import", Run.LHOTA, "-o", out).expect(1, "neither railML nor RailJSON");
        assertEquals("kept", Files.readString(out));
    }

    @Test
    void saysHowToSeeTheWarnings() {
        Path source =
                Run.ROOT.resolve("plugins/org.railbench.exchange/test/org/railbench/exchange/layouts/brod-2.railml");
        Path out = folder.resolve("out.rail");
        Run.of("import", source, "-o", out).expect(0, "To see the warnings, run: railbench check " + out);
    }

    @Test
    void refusesWrongUsage() throws IOException {
        Path source = Files.copy(STORED, folder.resolve("source.xml"));
        Run.of("import", source).expect(2, "-o OUT.rail");
        Run.of("import", source, "-o", source).expect(2, "would replace");
        Run.of("import", folder.resolve("absent.xml"), "-o", folder.resolve("out.rail"))
                .expect(2, "absent.xml");
    }

    @Test
    void takesAnyOtherFileForATable() throws IOException {
        Path table = Files.writeString(
                folder.resolve("table.xml"), "start signal;end signal;through tracks;points\nL;L1;1aK, 1K;1+\n");
        Path out = folder.resolve("out.rail");
        Run.of("import", table, "--station", Run.LHOTA, "-o", out).expect(0, "agrees with the layout");
        Run.of("check", out).expect(0);
        Files.writeString(table, Files.readString(table).replace("1+", "1-"));
        Run.of("import", table, "--station", Run.LHOTA).expect(1, "table.xml:2:");
    }

    @ParameterizedTest
    @CsvSource({
        "railml/eidsvoll.railml, points=11 signals=14 detectors=32, points=11 signals=14",
        "railml/weert.railml, points=33, points=33 signals=0",
        "railml/simple_v11_3.1.xml, points=3 signals=13 detectors=13 routes=3, points=3 signals=6 routes=3",
        "railjson/tiny_infra.json, points=1 signals=5 routes=8, points=1 signals=5",
        "railjson/small_infra.json, points=14 crossings=2 slips=1 signals=106 detectors=92 routes=70,"
                + " points=14 crossings=2 slips=1 signals=106"
    })
    void importsAndBuildsFilesOfOtherTools(String name, String found, String written) {
        JsonObject report = importOutside(name);
        Map.of("found", found, "written", written).forEach((key, counts) -> {
            for (String count : counts.split(" ")) {
                String kind = count.replaceFirst("=.*", "");
                assertEquals(count, kind + "=" + report.getAsJsonObject(key).get(kind), key);
            }
        });
        Run.of("build", folder.resolve("out.rail"), "-o", folder.resolve("built"))
                .expect(0);
    }

    /** Reads the source anew: a switch's group must always give one position, and a point's two groups different ones. */
    @ParameterizedTest
    @ValueSource(strings = {"railjson/tiny_infra.json", "railjson/small_infra.json"})
    void findsEveryRouteAgainWithItsPoints(String name) throws IOException {
        JsonArray fates = importOutside(name).getAsJsonArray("routes");
        Map<String, JsonObject> pointsByRow = new HashMap<>();
        for (JsonElement row : Run.of("routes", folder.resolve("out.rail"), "--format", "json")
                .json()
                .getAsJsonArray("routes")) {
            pointsByRow.put(
                    row.getAsJsonObject().get("id").getAsString(),
                    row.getAsJsonObject().getAsJsonObject("points"));
        }
        JsonArray routes = JsonParser.parseString(Files.readString(OUTSIDE.resolve(name)))
                .getAsJsonObject()
                .getAsJsonArray("routes");
        Map<String, Boolean> firstGroupIsStraight = new HashMap<>();
        for (int index = 0; index < routes.size(); index++) {
            JsonObject fate = fates.get(index).getAsJsonObject();
            Map<String, JsonElement> positions = new HashMap<>();
            fate.getAsJsonArray("rows")
                    .forEach(row ->
                            positions.putAll(pointsByRow.get(row.getAsString()).asMap()));
            Map<String, JsonElement> groups = routes.get(index)
                    .getAsJsonObject()
                    .getAsJsonObject("switches_directions")
                    .asMap();
            groups.values().removeIf(group -> group.getAsString().equals("STATIC"));
            assertEquals(groups.keySet(), positions.keySet(), fate::toString);
            assertFalse(fate.getAsJsonArray("rows").isEmpty()
                    && fate.getAsJsonArray("remarks").isEmpty());
            groups.forEach((point, group) -> {
                boolean first = List.of("A_B1", "A1_B1", "A2_B2").contains(group.getAsString());
                boolean agrees = first == positions.get(point).getAsString().equals("straight");
                assertEquals(firstGroupIsStraight.computeIfAbsent(point, unused -> agrees), agrees, fate::toString);
            });
        }
    }

    private JsonObject importOutside(String name) {
        assumeTrue(Files.exists(OUTSIDE.resolve(name)), "the files of other tools are not beside the checkout");
        return Run.of("import", OUTSIDE.resolve(name), "-o", folder.resolve("out.rail"), "--format", "json")
                .expect(0)
                .json();
    }
}
