package org.railbench.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.cli.Run;
import org.railbench.cli.live.Live;
import org.railbench.commissioning.replay.Playback;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.commissioning.wiring.RecordFile;
import org.railbench.commissioning.wiring.WiringReport;
import org.railbench.interlocking.Station;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.station.library.LibraryFormat;

/** The files that Railbench writes and reads again. */
final class StoredTargets {
    static final Path STORED = Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored");

    private static final String OWN_ENTRIES = "META-INF/(railbench|services)/.*|.*\\.MF";

    private final Path folder;
    private final Path keystore;
    private final Path certificate;
    private final Path library;

    StoredTargets(Path folder) {
        this.folder = folder;
        keystore = folder.resolve("key.p12");
        certificate = folder.resolve("lead.pem");
        library = folder.resolve("Lhota/Lhota.jar");
    }

    List<Target> all() {
        return List.of(
                new Target("traffic-log", 50, this::logs),
                new Target(
                        "recording",
                        100,
                        () -> List.of(Target.Sample.of(
                                STORED.resolve("recording-1.log"), Envelopes.LOG, trial -> plays(trial, Live.LHOTA)))),
                new Target(
                        "wiring-test",
                        400,
                        () -> List.of(Target.Sample.of(
                                STORED.resolve("wiring-test-1.json"), Mutation.TEXT, StoredTargets::reports))),
                new Target("library", 50, this::libraries),
                new Target("signed-content", 30, this::contents),
                new Target(
                        "certificate",
                        60,
                        () -> List.of(Target.Sample.of(
                                signed(certificate),
                                Envelopes.PEM,
                                trial -> trial.succeeds("verify", library, "--trust", trial.input())))),
                new Target(
                        "keystore",
                        20,
                        () -> List.of(Target.Sample.of(
                                signed(keystore),
                                Mutation.BYTES,
                                trial ->
                                        signs(trial, Files.copy(library, trial.output("Lhota.jar")), trial.input())))));
    }

    /** Makes a key and a library signed with it, since the stored certificates are valid only for a time. */
    private Path signed(Path wanted) throws IOException {
        if (!Files.exists(keystore)) {
            Run.of("keygen", "--keystore", keystore, "--alias", "lead", "--name", "CN=Lead", "--cert", certificate)
                    .expect(0);
            Run.of("build", Run.LHOTA, "-o", folder, "--keystore", keystore, "--alias", "lead")
                    .expect(0);
        }
        return wanted;
    }

    private static boolean signs(Trial trial, Path jar, Path key) throws IOException {
        return trial.succeeds("sign", jar, "--keystore", key, "--alias", "lead");
    }

    private static byte[] unsigned(String stored) throws IOException {
        Map<String, byte[]> entries = Containers.unzip(Files.readAllBytes(STORED.resolve(stored)));
        entries.keySet().removeIf(name -> name.startsWith("META-INF/SIGNER"));
        return Containers.zip(entries);
    }

    private List<Target.Sample> logs() throws Exception {
        Path junction = Files.write(folder.resolve("junction.jar"), unsigned("library-1.jar"));
        Run.of("sign", junction, "--keystore", signed(keystore), "--alias", "lead")
                .expect(0);
        Station station = LibraryFormat.load(junction, VerifiedLibrary.open(junction, Trust.of(List.of(certificate))));
        return List.of(Target.Sample.of(STORED.resolve("traffic-1.log"), Envelopes.LOG, trial -> {
            plays(trial, station);
            return trial.succeeds("replay", trial.input(), junction, "--trust", certificate);
        }));
    }

    /** As the IDE's timeline does. */
    private static boolean plays(Trial trial, Station station) throws IOException {
        try (Playback playback = Playback.open(trial.input(), station, new Trace())) {
            assertFalse(playback.length().isNegative());
            trial.says(String.join("\n", playback.remarks()));
            Excerpt lines = playback.trace().select(TraceFilter.ALL);
            trial.says(IntStream.range(0, lines.size())
                    .mapToObj(row -> lines.line(row).message().meaning())
                    .collect(Collectors.joining("\n")));
            playback.seek(playback.length());
            Live.await(
                    playback,
                    any -> playback.position().equals(playback.length()) || any.link() == Snapshot.Link.CLOSED);
            return playback.remarks().isEmpty();
        } catch (IOException refusal) {
            return trial.refused(refusal);
        }
    }

    private static boolean reports(Trial trial) throws IOException {
        try {
            String report = WiringReport.html(RecordFile.read(trial.input()));
            trial.says(report);
            assertFalse(report.contains("PASSED"), "An unfinished test has passed.");
            return true;
        } catch (IOException refusal) {
            return trial.refused(refusal);
        }
    }

    /** Damage after signing. */
    private List<Target.Sample> libraries() throws IOException {
        Target.Reader verifies = trial -> {
            Run compared = trial.run("diff", trial.input(), Run.LHOTA);
            boolean verified = trial.succeeds("verify", trial.input(), "--trust", certificate);
            assertTrue(!verified || compared.out().contains("No changes"), compared.out());
            return verified;
        };
        Target.Reader showsTrueSource = trial -> {
            Run compared = trial.run("diff", trial.input(), Run.LHOTA);
            compared.expect(compared.status(), compared.status() == 0 ? "No changes" : "Lhota.jar");
            return verifies.accepts(trial);
        };
        return List.of(
                Target.Sample.of(signed(library), Mutation.BYTES, showsTrueSource),
                Target.Sample.of(library, Envelopes.zip(".*"), verifies));
    }

    /** Damage before signing, which the signature then vouches for. Classes are left alone, since they would run. */
    private List<Target.Sample> contents() throws IOException {
        Target.Reader verifies = trial -> {
            trial.run("diff", trial.input(), Run.LHOTA);
            return signs(trial, trial.input(), keystore)
                    && trial.succeeds("verify", trial.input(), "--trust", certificate);
        };
        signed(keystore);
        Run.of("build", Run.LHOTA, Run.ROOT.resolve("examples/lf2-brno"), "-o", folder.resolve("plain"))
                .expect(0);
        Target.Reader withItsFiles = trial -> {
            try (Stream<Path> files = Files.walk(folder.resolve("plain/Brno")).skip(1)) {
                for (Path file : files.filter(any -> !any.endsWith("Brno.jar")).toList()) {
                    Files.copy(
                            file,
                            trial.output(folder.resolve("plain/Brno")
                                    .relativize(file)
                                    .toString()));
                }
            }
            return verifies.accepts(trial);
        };
        return List.of(
                Target.Sample.of(folder.resolve("plain/Lhota/Lhota.jar"), Envelopes.zip(OWN_ENTRIES), verifies),
                Target.Sample.of(folder.resolve("plain/Brno/Brno.jar"), Envelopes.zip(OWN_ENTRIES), withItsFiles));
    }
}
