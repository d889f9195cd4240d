package org.railbench.benchmark;

import java.io.IOException;

/** Times the import of railML as a whole process, for the two areas that {@link CommandBenchmark} leaves behind. */
final class ImportBenchmark {
    private static final double MOST_TIMES = 12;

    private final CommandBenchmark commands;

    ImportBenchmark(CommandBenchmark commands) {
        this.commands = commands;
    }

    void run(Report report) throws IOException, InterruptedException {
        double small = measure(250, report);
        report.atMost("    against 250 points", measure(2_500, report) / small, "times", MOST_TIMES);
    }

    private double measure(int points, Report report) throws IOException, InterruptedException {
        String railml = "area-" + points + ".railml";
        double export =
                commands.medianSeconds("export", commands.area(points).toString(), "--to", "railml", "-o", railml);
        report.figure("export railML, " + points + " points", export, "s");
        double seconds = commands.medianSeconds("import", railml, "-o", "imported.rail");
        report.figure("import railML with routes, " + points + " points", seconds, "s");
        return seconds;
    }
}
