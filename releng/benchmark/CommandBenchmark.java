package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times check and build as whole processes, each within a 512 MB heap. */
final class CommandBenchmark {
    private static final int RUNS = 5;

    private final Path launcher;
    private final Path work;

    CommandBenchmark(Path launcher, Path work) {
        this.launcher = launcher;
        this.work = work;
    }

    void run(Report report) throws IOException, InterruptedException {
        Files.writeString(work.resolve("empty.rail"), "station Empty {}\n");
        double baseline = medianSeconds("check", "empty.rail");
        report.figure("check, empty station", baseline, "s");
        measureArea(250, 2, baseline, report);
        measureArea(2_500, 6, baseline, report);
    }

    private void measureArea(int points, double target, double baseline, Report report)
            throws IOException, InterruptedException {
        String file = area(points).toString();
        double check = medianSeconds("check", file);
        report.figure("check, " + points + " points", check, "s");
        report.atMost("    against the empty station", check / baseline, "times", target);
        report.figure("build, " + points + " points", medianSeconds("build", file, "-o", "out"), "s");
    }

    /** The area of that size, with its derived table. */
    Path area(int points) throws IOException, InterruptedException {
        return derived("area-" + points + ".rail", Area.layout(points / 10));
    }

    Path derived(String name, String layout) throws IOException, InterruptedException {
        Path file = work.resolve(name);
        if (!Files.exists(file)) {
            seconds("routes", Files.writeString(file, layout).toString(), "--write");
        }
        return file;
    }

    double medianSeconds(String... arguments) throws IOException, InterruptedException {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            times[run] = seconds(arguments);
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    double seconds(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        Path log = work.resolve("command.log");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile());
        process.environment().put("RAILBENCH_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IOException(command + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
