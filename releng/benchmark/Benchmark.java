package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** Runs every benchmark. Its arguments are the launcher, a scratch folder and the IDE's folder. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Report report = new Report();
        CommandBenchmark commands = new CommandBenchmark(Path.of(arguments[0]), Path.of(arguments[1]));
        commands.run(report);
        new ImportBenchmark(commands).run(report);
        new InterlockingBenchmark(Path.of(arguments[1], "area-250.rail"), Path.of("examples/junction/junction.rail"))
                .run(report);
        new BusBenchmark(Path.of(arguments[1])).run(report);
        Path area = Path.of(arguments[1], "area-250.rail");
        double check = commands.medianSeconds("check", area.toString());
        new WorkbenchRun(Path.of(arguments[2])).run(area, check, report);
        new ProofBenchmark(commands, Path.of(arguments[1])).run(report);
        System.exit(report.hasMissed() ? 1 : 0);
    }
}
