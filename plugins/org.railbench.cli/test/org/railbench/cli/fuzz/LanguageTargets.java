package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railbench.cli.Run;
import org.railbench.cli.live.Live;
import org.railbench.dsl.StepLines;

/** The language, through the commands that read it. */
final class LanguageTargets {
    private static final Path EXAMPLES = Run.ROOT.resolve("examples");
    private static final Path TESTED = Run.ROOT.resolve("plugins/org.railbench.dsl/test/org/railbench/dsl");
    private static final Path HALT =
            Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/proof/halt.rail");
    private static final String TYPED = """
            request L-L1
            emergency throw 1 diverging
            number LT as 3401
            train 836 at S2
            silence module 2
            wait 10 s
            expect route L1-ST waits "consent for line ST"
            """;

    private LanguageTargets() {}

    static List<Target> all() {
        return List.of(
                new Target(
                        "station",
                        60,
                        () -> samples(
                                LanguageTargets::station,
                                Run.LHOTA,
                                Run.LHOTA,
                                HALT,
                                TESTED.resolve("limits.rail"),
                                Run.LHOTA,
                                Run.JUNCTION)),
                new Target("scenario", 60, LanguageTargets::scenarios),
                new Target(
                        "radio-block", 60, () -> samples(LanguageTargets::radio, EXAMPLES.resolve("radio/radio.rail"))),
                new Target(
                        "cegnet-block",
                        60,
                        () -> samples(
                                LanguageTargets::cegnet,
                                EXAMPLES.resolve("lf2-brno/lf2-brno.rail"),
                                EXAMPLES.resolve("gt6-berlin/gt6-berlin.rail"))),
                new Target("typed-line", 300, () -> {
                    StepLines parser = new StepLines(Live.LHOTA);
                    return TYPED.lines()
                            .map(line -> new Target.Sample(
                                    "line.txt", line.getBytes(UTF_8), Mutation.TEXT, trial -> typed(trial, parser)))
                            .toList();
                }));
    }

    private static List<Target.Sample> samples(Target.Reader reader, Path... files) throws IOException {
        List<Target.Sample> samples = new ArrayList<>();
        for (Path file : files) {
            samples.add(Target.Sample.of(file, Mutation.TEXT, reader));
        }
        return samples;
    }

    /** One at a time, which is quicker to run. */
    private static List<Target.Sample> scenarios() throws IOException {
        String all = Files.readString(EXAMPLES.resolve("lhota/scenarios.rail"))
                + Files.readString(TESTED.resolve("rules.rail"));
        return Stream.of(all.split("(?m)^(?=scenario |station )"))
                .filter(block -> block.contains("for Lhota {"))
                .map(block -> new Target.Sample(
                        "scenario.rail", block.getBytes(UTF_8), Mutation.TEXT, LanguageTargets::scenario))
                .toList();
    }

    private static boolean station(Trial trial) throws IOException {
        boolean sound = checks(trial);
        trial.succeeds("routes", trial.input(), "--derive", "--why");
        if (sound) {
            trial.succeeds("export", trial.input(), "--to", "railml", "-o", trial.output("out.railml"));
            trial.succeeds("export", trial.input(), "--to", "html", "--no-proof", "-o", trial.output("out.html"));
        }
        return sound;
    }

    private static boolean scenario(Trial trial) throws IOException {
        formats(trial);
        return trial.succeeds(
                "test", Files.copy(Run.LHOTA, trial.output("lhota.rail")).getParent());
    }

    private static boolean radio(Trial trial) throws IOException {
        return checks(trial) && trial.succeeds("radio", "simulate", trial.input());
    }

    private static boolean cegnet(Trial trial) throws IOException {
        return checks(trial) && trial.succeeds("cegnet", "simulate", trial.input(), "--seconds", "1", "--values");
    }

    /** What passes the checks must build. */
    private static boolean checks(Trial trial) throws IOException {
        boolean sound = trial.succeeds("check", trial.input());
        assertTrue(formats(trial) || !sound, "It is sound, but cannot be formatted.");
        if (sound) {
            trial.run("build", trial.input(), "-o", trial.output("built")).expect(0);
        }
        return sound;
    }

    private static boolean formats(Trial trial) throws IOException {
        String before = withoutWhiteSpace(trial.bytes());
        boolean formatted = trial.succeeds("format", trial.input());
        if (formatted) {
            assertTrue(before.equals(withoutWhiteSpace(trial.bytes())), "Formatting changes more than white space.");
            trial.run("format", "--check", trial.input()).expect(0);
        }
        return formatted;
    }

    private static String withoutWhiteSpace(byte[] text) {
        // The no-break space counts too, in UTF-8 or a code page.
        return new String(text, ISO_8859_1).replaceAll("\\s|\\xC2?\\xA0", "");
    }

    private static boolean typed(Trial trial, StepLines parser) throws IOException {
        try {
            parser.read(new String(trial.bytes(), UTF_8).lines().findFirst().orElse(""));
            return true;
        } catch (StepLines.NotUnderstoodException refused) {
            trial.says(refused.getMessage());
            return false;
        }
    }
}
