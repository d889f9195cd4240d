package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.plan.Plan;
import org.railbench.station.Drawing;
import org.railbench.station.names.StationIndex;

/** Times the opening of a diagram as far as it needs no display: reading, checking, automatic layout and labels. */
final class DiagramBenchmark {
    private static final int RUNS = 7;

    private final Path file;

    DiagramBenchmark(Path file) {
        this.file = file;
    }

    void run(double checkSeconds, Report report) throws IOException {
        // The workbench has set the language up before it opens anything.
        RailLanguage language = RailLanguage.standalone();
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            RailDocument document = language.check(new SourceText(file.toString(), Files.readString(file)));
            Plan plan = Plan.of(
                    Drawing.of(new StationIndex(document.stations().get(0).block())));
            if (plan.shapes().isEmpty()) {
                throw new IOException("Nothing was drawn of " + file + ".");
            }
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        double first = times[0];
        Arrays.sort(times);
        report.figure("file to scheme plan, 250 points", times[RUNS / 2], "ms");
        report.figure("    the first time", first, "ms");
        report.atMost("    the first time against one check", first / 1000 / checkSeconds, "times", 1);
    }
}
