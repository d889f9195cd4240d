package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times prove as a whole process, once for each station. A verdict other than proved ends the benchmark. */
final class ProofBenchmark {
    private static final Path SWTBAHN = Path.of("../shared/data/swtbahn/standard.rail");

    private final CommandBenchmark commands;

    ProofBenchmark(CommandBenchmark commands) {
        this.commands = commands;
    }

    void run(Report report) throws IOException, InterruptedException {
        report.figure("prove, Lhota", seconds(Path.of("examples/lhota/lhota.rail")), "s");
        report.figure("prove, the junction", seconds(Path.of("examples/junction/junction.rail")), "s");
        if (Files.exists(SWTBAHN)) {
            report.figure(
                    "prove, SWTbahn standard",
                    seconds(commands.derived("swtbahn.rail", Files.readString(SWTBAHN))),
                    "s");
        }
        double three = seconds(commands.area(30));
        double all = seconds(commands.area(250));
        report.figure("prove, 3 stations of the area", three, "s");
        report.figure("prove, all 25 stations (250 points)", all, "s");
        report.atMost("    against 3", all / three, "times", 12);
    }

    private double seconds(Path file) throws IOException, InterruptedException {
        return commands.seconds("prove", file.toAbsolutePath().toString());
    }
}
