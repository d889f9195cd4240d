package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks, builds, signs and verifies radio and CegNet as a user does. */
class TrainBuildTest {
    private static final Path RADIO = Run.ROOT.resolve("examples/radio");
    private static final Path BRNO = Run.ROOT.resolve("examples/lf2-brno");

    @TempDir
    static Path keys;

    @TempDir
    Path out;

    @BeforeAll
    static void makeKey() {
        Run.of(
                        "keygen",
                        "--keystore",
                        keys.resolve("key.p12"),
                        "--alias",
                        "lead",
                        "--name",
                        "CN=lead",
                        "--cert",
                        keys.resolve("lead.pem"))
                .expect(0);
    }

    @Test
    void checkReportsLoadAndLatency() {
        Run.of("check", BRNO)
                .expect(
                        0,
                        "Consist Trial of Brno: 3 cars at 10 Mbit/s, bus load 1.07 %",
                        "QMsg: high priority, every 20 ms");
        JsonObject consist = Run.of("check", BRNO, "--format", "json")
                .json()
                .getAsJsonArray("consists")
                .get(0)
                .getAsJsonObject();
        double latency = consist.getAsJsonArray("messages")
                .get(0)
                .getAsJsonObject()
                .get("worstLatencyMs")
                .getAsDouble();
        Run.of("check", BRNO).expect(0, "latency at most " + latency + " ms");
        assertEquals(
                Set.of("diagnostics"),
                Run.of("check", RADIO, "--format", "json").json().keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "Cab, radio_bus.h, radio bus Cab",
        "Regional, channels.csv, radio network Regional",
        "Brno, vehicles/LF2/cetvce.bin, CegNet installation Brno"
    })
    void verifyNoticesAChangedMissingOrAddedFile(String name, String path, String summary) throws IOException {
        Run.of("build", RADIO, BRNO, "-o", out)
                .expect(0, "Built 1 radio bus, 1 radio network and 1 CegNet installation");
        Path jar = out.resolve(name).resolve(name + ".jar");
        verify(jar).expect(1, "not signed");
        Run.of("sign", jar, "--keystore", keys.resolve("key.p12"), "--alias", "lead")
                .expect(0);
        Files.createFile(jar.resolveSibling(".DS_Store"));
        verify(jar).expect(0, "is verified: " + summary, "CN=lead", path);

        Path file = jar.resolveSibling(path);
        byte[] content = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(content, content.length + 1));
        verify(jar).expect(1, path + " changed after the build");
        Files.delete(file);
        verify(jar).expect(1, "lacks " + path);
        Files.write(file, content);
        Files.createFile(file.resolveSibling("more.c"));
        verify(jar).expect(1, "does not cover", "more.c");
        Run.of("run", jar, "--trust", keys.resolve("lead.pem")).expect(1, "not a station library");
    }

    @Test
    void aBuildIsRepeatableAndDropsWhatItNoLongerMakes(@TempDir Path sources) throws IOException {
        Path jar = out.resolve("Brno/Brno.jar");
        Run.of("build", BRNO, "-o", out).expect(0);
        byte[] first = Files.readAllBytes(jar);
        Path renamed = Files.writeString(
                sources.resolve("brno.rail"),
                Files.readString(BRNO.resolve("lf2-brno.rail")).replace("LF2", "\"../../Žďár\""));
        Run.of("build", renamed, "-o", out, "--keystore", keys.resolve("key.p12"), "--alias", "lead")
                .expect(0);
        verify(jar).expect(0, "vehicles/%2E.%2F..%2FŽďár/cetvce.h");
        Run.of("build", BRNO, "-o", out).expect(0);
        assertArrayEquals(first, Files.readAllBytes(jar));
        assertFalse(Files.exists(jar.resolveSibling("vehicles/%2E.%2F..%2FŽďár")));

        Path note = Files.writeString(jar.resolveSibling("vehicles/LF2/note.txt"), "mine");
        Run.of("build", renamed, "-o", out).expect(0);
        assertEquals("mine", Files.readString(note));
        assertFalse(Files.exists(note.resolveSibling("cetvce.h")));

        Path namesake = Files.writeString(sources.resolve("station.rail"), "station BRNO {}");
        Run.of("build", namesake, BRNO, "-o", out).expect(1, "the same folder", "Nothing was written");
    }

    private static Run verify(Path jar) {
        return Run.of("verify", jar, "--trust", keys.resolve("lead.pem"));
    }
}
