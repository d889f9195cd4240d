package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs benchmarks. Its arguments are the launcher, a scratch folder, the IDE's folder and the groups, if not all. */
public final class Benchmark {
    private interface Group {
        void run(Report report) throws IOException, InterruptedException;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path work = Path.of(arguments[1]);
        CommandBenchmark commands = new CommandBenchmark(Path.of(arguments[0]), work);
        Path area = commands.area(250);
        Map<String, Group> groups = groups(commands, area, Path.of(arguments[2]));
        List<String> asked = List.of(arguments).subList(3, arguments.length);
        if (!groups.keySet().containsAll(asked)) {
            System.err.println("The groups are: " + String.join(" ", groups.keySet()));
            System.exit(2);
        }
        Report report = new Report();
        for (String name : asked.isEmpty() ? groups.keySet() : asked) {
            groups.get(name).run(report);
        }
        System.exit(report.hasMissed() ? 1 : 0);
    }

    private static Map<String, Group> groups(CommandBenchmark commands, Path area, Path ide) {
        Path work = area.getParent();
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("check", commands::run);
        groups.put("import", report -> new ImportBenchmark(commands).run(report));
        groups.put(
                "interlocking",
                report -> new InterlockingBenchmark(area, Path.of("examples/junction/junction.rail")).run(report));
        groups.put("bus", report -> new BusBenchmark(work).run(report));
        groups.put("trace", report -> new TraceBenchmark(work).run(report));
        groups.put(
                "workbench",
                report -> new WorkbenchRun(ide).run(area, commands.medianSeconds("check", area.toString()), report));
        groups.put("proof", report -> new ProofBenchmark(commands).run(report));
        groups.put("radio", report -> new RadioBenchmark(work).run(commands, report));
        groups.put("cegnet", report -> new CegnetBenchmark().run(report));
        return groups;
    }
}
