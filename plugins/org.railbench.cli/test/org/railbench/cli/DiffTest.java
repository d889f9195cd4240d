package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    @TempDir
    Path folder;

    private Path edited(Path file, String text, String replacement) throws IOException {
        String before = Files.readString(file);
        assertTrue(before.contains(text), text);
        return Files.writeString(Files.createTempFile(folder, "edited", ".rail"), before.replace(text, replacement));
    }

    private static List<String> retest(Run run, String list, String key) {
        return run.json().getAsJsonObject("retest").getAsJsonArray(list).asList().stream()
                .map(each -> each.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    @Test
    void aChangeNamesOnlyTheRoutesAndModulesThatRestOnIt() throws IOException {
        Path slower = edited(Run.LHOTA, "{ point 2 }", "{ point 2 diverging 50 }");
        Run run = Run.of("diff", Run.LHOTA, slower, "--format", "json").expect(0);
        JsonObject change = run.json().getAsJsonArray("changes").get(0).getAsJsonObject();
        assertEquals(
                "point 2, diverging speed: was none; now 50 km/h",
                change.get("message").getAsString());
        assertEquals(List.of("S-S1", "S-S2", "L1-ST", "L2-ST"), retest(run, "routes", "id"));
        assertEquals(List.of("3"), retest(run, "modules", "address"));
        Run.of("diff", Run.LHOTA, slower, "--check").expect(1, "Retest 4 routes and 1 module");
        Run.of("diff", Run.LHOTA, edited(Run.LHOTA, "two-track", "small"), "--check")
                .expect(0, "No changes");
    }

    @Test
    void aChangeReachesRoutesThatDoNotNameIt() throws IOException {
        Run.of("diff", Run.JUNCTION, edited(Run.JUNCTION, "W1K length 1000", "W1K length 900"))
                .expect(0, "route 1L-L1: track W1K changed");
        Run.of("diff", Run.JUNCTION, edited(Run.JUNCTION, "couple 12, 21", ""))
                .expect(0, "route L3-Lo: ", "point 21 changed");
        Run.of("diff", Run.LHOTA, edited(Run.LHOTA, "route L1 -> ST via 1bK, ST points 2 straight", ""))
                .expect(0, "route L1-ST removed", "route L-L1: the next route L1-ST removed");
        Run.of("diff", Run.LHOTA, edited(Run.LHOTA, "speed 50", "speed 50 timers { throw 2 s }"))
                .expect(0, "Retest 8 routes and 3 modules", "module 2, to be flashed");
    }

    @Test
    void aWrongTableIsComparedAndAWrongLayoutRefused() throws IOException {
        Path wrong = edited(Run.LHOTA, "LT points 1 diverging", "LT points 2 straight");
        Run.of("diff", wrong, Run.LHOTA)
                .expect(0, "has 1 error", "route S2-LT, points: was 2 straight; now 1 diverging");
        Run.of("diff", Run.LHOTA, wrong).expect(1, "point-foreign", "route S2-LT, points");
        Path open = edited(Run.LHOTA, "connect 2.tip -- ST", "");
        assertEquals(
                "", Run.of("diff", open, open).expect(1, "nothing was compared").out());
        Run.of("diff", Run.LHOTA, folder.resolve("absent.rail")).expect(2, "absent.rail");
    }

    @Test
    void aLibraryStandsForItsOwnStationOnly() throws IOException {
        Path both = edited(Run.LHOTA, "station Lhota", "station Other {}\nstation Lhota");
        Run.of("build", both, "-o", folder).expect(0);
        Path jar = folder.resolve("Lhota/Lhota.jar");
        Run.of("diff", jar, both, "--check").expect(0, "is not verified", "Not compared", "Other", "No changes");
        Run.of("diff", jar, edited(both, "length 400", "length 410"))
                .expect(0, "track 1K, length: was 400 m; now 410 m");
        Run.of("diff", Run.LHOTA, both).expect(0, "station Other added");
    }

    @Test
    void theCodeOfALibraryIsLoadedOnlyOnceItIsVerified() throws IOException {
        Path keystore = folder.resolve("key.p12");
        Path certificate = folder.resolve("lead.pem");
        Path library = folder.resolve("Lhota/Lhota.jar");
        Run.of("keygen", "--keystore", keystore, "--alias", "lead", "--name", "CN=lead", "--cert", certificate)
                .expect(0);
        Run.of("build", Run.LHOTA, "-o", folder, "--keystore", keystore, "--alias", "lead")
                .expect(0);
        Path altered = Files.copy(library, folder.resolve("altered.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(altered);
                Stream<Path> entries = Files.walk(jar.getPath("org"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Files.write(entry, "no class".getBytes(UTF_8));
            }
        }
        Run verified =
                Run.of("diff", library, Run.LHOTA, "--trust", certificate).expect(0, "No changes");
        assertFalse(verified.out().contains("not verified"));
        Run.of("diff", library, altered).expect(0, "altered.jar is not verified");
        assertEquals(
                "",
                Run.of("diff", library, altered, "--trust", certificate)
                        .expect(1)
                        .out());
    }

    @Test
    void aLibraryThatEndsTooSoonIsCalledDamaged() throws IOException {
        Run.of("build", Run.LHOTA, "-o", folder).expect(0);
        byte[] library = Files.readAllBytes(folder.resolve("Lhota/Lhota.jar"));
        // The length of a comment that is not there.
        library[library.length - 1] = 1;
        Run.of("diff", Files.write(folder.resolve("damaged.jar"), library), Run.LHOTA)
                .expect(1, "damaged.jar is damaged, and cannot be unpacked. Get a new copy");
    }
}
