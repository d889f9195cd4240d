package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.signing.internal.Checksums;

class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void aSignedLibraryPassesJarsignerAndLoadsInAPlainProgram() throws Exception {
        Path jar = build(Run.LHOTA, "out").resolve("Lhota/Lhota.jar");
        Path lead = keygen("lead");
        Path checker = keygen("checker");
        Run.of("verify", jar, "--trust", lead).expect(1, "not signed");
        Run.of("sign", jar, "--keystore", keystore(), "--alias", "lead").expect(0);
        Run.of("verify", jar, "--trust", lead).expect(0, "station Lhota, 8 routes", "CN=lead");
        Run.of("verify", jar, "--trust", lead, "--trust", checker).expect(1, "CN=checker");
        Run.of("sign", jar, "--keystore", keystore(), "--alias", "checker").expect(0);
        Run.of("verify", jar, "--trust", lead, "--trust", checker).expect(0);
        Run.jdk("jarsigner", "-verify", "-strict", "-keystore", keystore(), "-storepass", Run.PASSWORD, jar)
                .expect(0, "jar verified.");

        Path api = Path.of(Station.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Run.jdk("java", "-cp", api + File.pathSeparator + jar, Run.ROOT.resolve("examples/ListRoutes.java"))
                .expect(0, "Lhota has 8 routes", "S2-LT");

        Files.writeString(jar.resolveSibling("wiring.csv"), "edited", StandardOpenOption.APPEND);
        Run.of("verify", jar, "--trust", lead).expect(1, "wiring.csv changed");
        Files.writeString(jar.resolveSibling("firmware/module-2.hex"), "edited", StandardOpenOption.APPEND);
        Run.of("verify", jar, "--trust", lead).expect(1, "firmware/module-2.hex");
    }

    @Test
    void aWrongPasswordOrAnErrorLeavesThePreviousOutputWhole() throws IOException {
        Path certificate = keygen("lead");
        Path out = folder.resolve("out");
        Path jar = out.resolve("Lhota/Lhota.jar");
        Run.of("build", Run.LHOTA, "-o", out, "--keystore", keystore(), "--alias", "lead")
                .expect(0, "signed by CN=lead");
        Map<Path, String> before = contents(out);
        Run.withPassword("wrong one", "build", Run.LHOTA, "-o", out, "--keystore", keystore(), "--alias", "lead")
                .expect(1, "password");
        Run.withPassword("wrong one", "sign", jar, "--keystore", keystore(), "--alias", "lead")
                .expect(1, "password");
        Path faulty = Files.writeString(folder.resolve("faulty.rail"), "station Other { line L }");
        Run.of("build", Run.JUNCTION, faulty, "-o", out).expect(1, "Nothing was written");
        Path namesake = Files.writeString(folder.resolve("namesake.rail"), "station LHOTA {}");
        Run.of("build", Run.LHOTA, namesake, "-o", out).expect(1, "duplicate-station");
        assertEquals(before, contents(out));
        Run.of("verify", jar, "--trust", certificate).expect(0);
    }

    @Test
    void aRebuildKeepsTheUsersFilesAndRecoversFromAKilledOne() throws IOException {
        Path out = build(Run.LHOTA, "out");
        Files.writeString(Files.createDirectory(out.resolve("Lhota/notes")).resolve("review.txt"), "mine");
        Map<Path, String> before = contents(out);
        Files.move(out.resolve("Lhota"), out.resolve(".Lhota.previous"));
        Files.writeString(
                Files.createDirectory(out.resolve(".Lhota.staged-999999999")).resolve("wiring.csv"), "half");
        assertEquals(before, contents(build(Run.LHOTA, "out")));
    }

    @Test
    void equalTextGivesEqualBytesWhateverItsFolderEncodingOrTimeZone() throws IOException {
        Map<Path, String> first = contents(build(Run.JUNCTION, "first"));
        Path copy = Files.write(
                folder.resolve("copy.rail"),
                Files.readString(Run.JUNCTION).replace("\n", "\r\n").getBytes("windows-1250"));
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        try {
            assertEquals(first, contents(build(copy, "second")));
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void theLibraryHoldsExactlyWhatWasChecked() throws IOException {
        assertLibraryEqualsText(Run.JUNCTION, "Rozcestí");
    }

    @Test
    void namesStayData() throws IOException {
        String name = "\"../../*/ \\\\u0022 \\\"x\\\"\"";
        Path file = Files.writeString(
                folder.resolve("odd.rail"),
                Files.readString(Run.LHOTA)
                        .replace("Lhota", name)
                        .replace("1aK", name)
                        .replace("L1", "\"=1+1,\\\"\""));
        String folderName = "%2E.%2F..%2F%2A%2F %5Cu0022 %22x%22";
        assertLibraryEqualsText(file, folderName);
        assertTrue(Files.readString(folder.resolve("out/" + folderName + "/interlocking-table.csv"))
                .contains("\r\n\"'=1+1,\"\"-ST\",train,"));
    }

    @Test
    void aRouteTooLongForOneMethodStillCompiles() throws IOException {
        List<String> tracks =
                IntStream.range(0, 12_000).mapToObj(number -> "T" + number).toList();
        Path file = Files.writeString(
                folder.resolve("long.rail"),
                "station Long { line A line B track %s connect A -- %s -- B signal S entry from A to T0 route S -> B via %s, B }"
                        .formatted(
                                String.join("\ntrack ", tracks),
                                String.join(" -- ", tracks),
                                String.join(", ", tracks)));
        assertLibraryEqualsText(file, "Long");
    }

    @Test
    void theTablesBesideTheLibraryAreTheReferenceOnes() throws IOException {
        Path out = build(Run.LHOTA, "out").resolve("Lhota");
        assertEquals(
                List.of("\uFEFFRoute,L-L1,L-L2,S-S1,S-S2,L1-ST,L2-ST,S1-LT,S2-LT", "L-L1,,X,X,,,,X,X"),
                Files.readAllLines(out.resolve("conflict-matrix.csv")).subList(0, 2));
        assertEquals(
                1 + 14, Files.readAllLines(out.resolve("conflict-reasons.csv")).size());
        assertTrue(Files.readAllLines(out.resolve("wiring.csv"))
                .contains("3,standard,read,2,section,1bK,occupied,input,8,RB5"));
    }

    private void assertLibraryEqualsText(Path file, String folderName) throws IOException {
        Station checked = RailLanguage.standalone()
                .check(new SourceText("", Files.readString(file)))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        Path jar = build(file, "out").resolve(folderName).resolve(folderName + ".jar");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            Station loaded =
                    ServiceLoader.load(Station.class, loader).findFirst().orElseThrow();
            assertEquals(
                    List.of(checked.name(), checked.infrastructure(), checked.routes(), checked.timers()),
                    List.of(loaded.name(), loaded.infrastructure(), loaded.routes(), loaded.timers()));
        }
    }

    private Path build(Path source, String output) {
        Run.of("build", source, "-o", folder.resolve(output)).expect(0);
        return folder.resolve(output);
    }

    private Path keystore() {
        return folder.resolve("keys.p12");
    }

    private Path keygen(String alias) {
        Path certificate = folder.resolve(alias + ".pem");
        Run.of("keygen", "--keystore", keystore(), "--alias", alias, "--name", "CN=" + alias, "--cert", certificate)
                .expect(0, "Fingerprint");
        return certificate;
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                contents.put(root.relativize(file), Files.isDirectory(file) ? "" : Checksums.sha256(file));
            }
        }
        return contents;
    }
}
