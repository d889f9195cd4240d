package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void checkReportsInEveryFormat() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a b.rail"),
                Files.readString(Run.LHOTA).replace("LT points 1 diverging", "LT points 2 straight"));
        Run.of("check", folder)
                .expect(
                        1,
                        file + ":38:39: error: Route S2-LT",
                        "[point-foreign]\n    route S2 -> LT",
                        "1 error, 2 warnings");
        JsonObject plain = Run.of("check", file, "--format", "json")
                .expect(1)
                .json()
                .getAsJsonArray("diagnostics")
                .get(2)
                .getAsJsonObject();
        assertEquals(List.of("severity", "code", "message", "file", "line", "column"), List.copyOf(plain.keySet()));
        assertEquals(38, plain.get("line").getAsInt());
        Run.of("check", file, "--format", "sarif")
                .expect(1, "\"version\": \"2.1.0\"", "a%20b.rail", "\"startLine\": 38");
    }

    @Test
    void theExamplesHaveNoErrorsAndTheJunctionNoWarnings() {
        Run.of("check", Run.ROOT.resolve("examples")).expect(0, "0 errors");
        Run.of("check", Run.JUNCTION).expect(0, "0 errors, 0 warnings");
    }

    @Test
    void wrongUsageAndUnreadablePathsGiveStatusTwo() {
        Run.of().expect(2, "Usage: railbench");
        Run.of("chek").expect(2, "Did you mean: railbench check");
        Run.of("check", folder.resolve("absent.rail")).expect(2, "absent.rail: no such file");
        Run.of("check", folder).expect(2, "holds no .rail file");
        Run.of("routes", folder).expect(2, "holds no .rail file");
        Run.of("routes", Run.LHOTA, "--station", "Brno").expect(2, "holds Lhota");
        Run.of("build", Run.LHOTA, "-o", Run.LHOTA).expect(2, "where a folder must go");
        Run.of("build", Run.LHOTA, "-o", folder, "--alias", "lead").expect(2, "--keystore");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "routes",
                "format",
                "build",
                "keygen",
                "sign",
                "verify",
                "test",
                "run",
                "simulate",
                "replay"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        Run.of(command, "--help").expect(0, "Usage: railbench " + command, "Example", "Exit status");
    }

    @Test
    void routesListsLhotasConflictsWithReasons() {
        Run.of("routes", Run.LHOTA, "--why")
                .expect(0, "8 routes and 14 conflicting pairs", "S-S1: both use section 1K");
        JsonObject first = Run.of("routes", Run.LHOTA, "--format", "json")
                .json()
                .getAsJsonArray("routes")
                .get(0)
                .getAsJsonObject();
        assertEquals("{\"1\":\"straight\"}", first.get("points").toString());
        assertEquals(
                "[\"L-L2\",\"S-S1\",\"S1-LT\",\"S2-LT\"]",
                first.get("conflicts").toString());
        Run.of("routes", Run.LHOTA, "--format", "csv").expect(0, "L-L1,train,L,L1,\"1aK, 1K\",1 straight,");
    }

    @Test
    void writeAddsOnlyTheMissingRowsAndKeepsEncodingAndLineEnds() throws IOException {
        String whole = Files.readString(Run.LHOTA).replace("Lhota", "Žďár").replace("\n", "\r\n");
        Path file = Files.write(
                folder.resolve("z.rail"),
                whole.replaceAll("    route S[12] -> .*\r\n", "").getBytes("windows-1250"));
        Run.of("routes", file, "--write").expect(0, "Adding 2 routes", "Station Žďár has 8 routes");
        assertArrayEquals(whole.getBytes("windows-1250"), Files.readAllBytes(file));
        Run.of("routes", file, "--write").expect(0, "lacks no route");
    }

    @Test
    void aFaultyFileIsNeverRewritten() throws IOException {
        String wrongRow = Files.readString(Run.LHOTA).replace("L -> L1 via 1aK, 1K", "L -> L1 via 1aK");
        Path file = Files.writeString(folder.resolve("a.rail"), wrongRow);
        Run.of("routes", file, "--write").expect(1, "Nothing was written");
        Run.of("routes", file).expect(1, "routes-meet");
        Run.of("routes", file, "--derive").expect(0, "14 conflicting pairs");
        assertEquals(wrongRow, Files.readString(file));
        Files.writeString(file, "station   A {");
        Run.of("format", file).expect(1, "left as it is");
        assertEquals("station   A {", Files.readString(file));
    }

    @Test
    void formatRewritesInPlaceUnlessAskedToCheck() throws IOException {
        Path file = Files.writeString(folder.resolve("a.rail"), "station Žďár{\r\nspeed  50}", StandardCharsets.UTF_16);
        Run.of("format", "--check", file).expect(1, "a.rail");
        Run.of("format", file).expect(0, "a.rail");
        assertArrayEquals(
                "station Žďár {\r\n    speed 50\r\n}\r\n".getBytes(StandardCharsets.UTF_16), Files.readAllBytes(file));
        Run.of("format", "--check", file).expect(0);
    }
}
