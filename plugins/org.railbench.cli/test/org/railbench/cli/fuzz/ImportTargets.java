package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.cli.Run;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;

/** Layouts and tables of other tools, through the import command. */
final class ImportTargets {
    private static final Path TESTED = Run.ROOT.resolve("plugins/org.railbench.exchange/test/org/railbench/exchange");
    private static final Charset WINDOWS = Charset.forName("windows-1250");

    private ImportTargets() {}

    static List<Target> all() {
        Mutation workbook = Mutation.mostly(Envelopes.zip(".*(sheet\\d|Strings|workbook|styles).*"), Mutation.BYTES);
        return List.of(
                new Target("railml2", 80, () -> List.of(layout(TESTED.resolve("layouts/brod-2.railml")))),
                new Target(
                        "railml3",
                        60,
                        () -> List.of(
                                layout(TESTED.resolve("layouts/kriz-3.xml")),
                                layout(StoredTargets.STORED.resolve("export-1.railml")))),
                new Target("railjson", 80, () -> List.of(layout(TESTED.resolve("layouts/vidlice.json")))),
                new Target("csv", 80, ImportTargets::delimited),
                new Target(
                        "xlsx",
                        80,
                        () -> List.of(Target.Sample.of(
                                TESTED.resolve("tables/saved/signs.xlsx"), workbook, ImportTargets::importsWorkbook))));
    }

    private static Target.Sample layout(Path file) throws IOException {
        return Target.Sample.of(file, Mutation.TEXT, ImportTargets::importsLayout);
    }

    private static List<Target.Sample> delimited() throws IOException {
        // The published table has a mistake in its last row.
        String lhota = Files.readString(TESTED.resolve("tables/saved/lhota-1250.csv"), WINDOWS)
                .replace("\"1aK\";\"2P\"", "\"1aK\";\"1O\"");
        String junction =
                Run.of("routes", Run.JUNCTION, "--format", "csv").expect(0).out();
        return List.of(
                new Target.Sample("lhota.csv", lhota.getBytes(WINDOWS), Mutation.TEXT, ImportTargets::importsTable),
                new Target.Sample("lhota.csv", lhota.getBytes(UTF_8), Mutation.TEXT, ImportTargets::importsTable),
                new Target.Sample(
                        "lhota.txt",
                        ("\uFEFF" + lhota.replace(';', '\t')).getBytes(UTF_16LE),
                        Mutation.BYTES,
                        ImportTargets::importsTable),
                new Target.Sample(
                        "junction.csv",
                        junction.getBytes(UTF_8),
                        Mutation.TEXT,
                        trial -> importsTable(trial, Run.JUNCTION)));
    }

    /** The table of routes may have errors, which are the source's; the layout may not. */
    private static boolean importsLayout(Trial trial) throws IOException {
        Path station = trial.output("out.rail");
        Run run = trial.run("import", trial.input(), "-o", station);
        assertEquals(run.err().contains("Wrote " + station), Files.exists(station), run.err());
        if (!Files.exists(station)) {
            run.expect(1, trial.input().toString());
            Matcher place = Pattern.compile(":(\\d+):\\d+: error").matcher(run.out());
            long lines = new String(trial.bytes(), ISO_8859_1).lines().count();
            assertTrue(!place.find() || Long.parseLong(place.group(1)) <= lines + 1, run.out());
            return false;
        }
        RailDocument document = RailLanguage.standalone().check(new SourceText("out.rail", Files.readString(station)));
        assertTrue(
                document.stations().stream().anyMatch(any -> any.layout().isPresent()),
                () -> "The layout has errors: " + document.errors());
        return true;
    }

    private static boolean importsWorkbook(Trial trial) throws IOException {
        String slow = Files.readString(Run.LHOTA).replace("speed 50", "speed 40");
        return importsTable(trial, Files.writeString(trial.output("slow.rail"), slow));
    }

    private static boolean importsTable(Trial trial) throws IOException {
        return importsTable(trial, Run.LHOTA);
    }

    private static boolean importsTable(Trial trial, Path layout) throws IOException {
        Path station = trial.output("out.rail");
        Run run = trial.run("import", trial.input(), "--station", layout, "-o", station);
        assertEquals(run.status() == 0, Files.exists(station), run.err());
        assertFalse(run.out().matches("(?s).*\\[(syntax|bad-token)].*"), run.out());
        if (run.status() == 0) {
            trial.run("check", station).expect(0);
        }
        return run.status() == 0;
    }
}
