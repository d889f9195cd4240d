package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.railbench.cli.Run;

/**
 * Has a {@link Worker} read mutants under a cap on memory and time, and starts another where one dies or hangs. Time is
 * processor time, so a busy machine makes no finding.
 */
final class Campaign {
    /** @param patience the processor time that one input may take */
    record Caps(int heapMebibytes, Duration patience) {}

    record Finding(String target, long seed, int round, Path input, String detail) {
        @Override
        public String toString() {
            return "%n%s, seed %d, round %d, saved as %s%n%s".formatted(target, seed, round, input, detail);
        }
    }

    /** What came of a target's mutants so far. */
    static final class Tally {
        int planned;
        int tried;
        int accepted;
        Duration time = Duration.ZERO;
        Duration longest = Duration.ZERO;
    }

    private static final int POLL_MILLIS = 100;
    private static final int MOST_LINES = 40;
    private static final int MOST_COLUMNS = 400;
    private static final String ENDED = "#ended";

    /** A deadlock takes no processor time. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    private final Registry registry;
    private final Caps caps;
    private final long seed;
    private final Path folder;
    private final Path saved;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** @param saved where the inputs of findings go */
    Campaign(Registry registry, Caps caps, long seed, Path folder, Path saved) {
        this.registry = registry;
        this.caps = caps;
        this.seed = seed;
        this.folder = folder;
        this.saved = saved;
    }

    /** Tries that many times the usual number of mutants, on the targets whose names match. */
    List<Finding> run(String names, int factor) throws IOException, InterruptedException {
        for (Target target : registry.targets(folder)) {
            if (target.name().matches(names)) {
                tallies.computeIfAbsent(target.name(), name -> new Tally()).planned = factor * target.mutants();
            }
        }
        while (tallies.values().stream().anyMatch(tally -> tally.tried < tally.planned)) {
            Process worker = start();
            try {
                follow(worker);
            } finally {
                worker.destroyForcibly().waitFor();
            }
        }
        return findings;
    }

    Map<String, Tally> tallies() {
        return tallies;
    }

    private Process start() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + caps.heapMebibytes() + "m",
                // The product catches this error in places, which would hide it.
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Drailbench.root=" + Run.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                registry.getClass().getName(),
                folder.toString(),
                String.valueOf(seed)));
        tallies.forEach((name, tally) -> {
            if (tally.tried < tally.planned) {
                command.addAll(List.of(name, String.valueOf(tally.tried), String.valueOf(tally.planned)));
            }
        });
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private void follow(Process worker) throws IOException, InterruptedException {
        BlockingQueue<String> lines = linesOf(worker);
        while (true) {
            List<String> printed = new ArrayList<>();
            // Making samples includes warming up, which takes longer than any input should.
            String announced = nextMark(worker, lines, printed, caps.patience().plusMinutes(1));
            if (announced.equals(Worker.FINISHED)) {
                return;
            }
            assertTrue(
                    announced.startsWith(Worker.TRYING),
                    () -> "The worker failed between mutants:\n" + String.join("\n", printed));
            printed.clear();
            Duration before = processorTime(worker);
            String outcome = nextMark(worker, lines, printed, caps.patience());
            record(
                    announced.split(" "),
                    outcome,
                    printed,
                    outcome.equals(ENDED)
                            ? Duration.ZERO
                            : processorTime(worker).minus(before));
            if (outcome.equals(ENDED)) {
                return;
            }
            worker.getOutputStream().write(0);
            worker.getOutputStream().flush();
        }
    }

    private void record(String[] announced, String outcome, List<String> printed, Duration time) throws IOException {
        String target = announced[1];
        int round = Integer.parseInt(announced[2]);
        Tally tally = tallies.get(target);
        tally.tried++;
        tally.time = tally.time.plus(time);
        tally.longest = Collections.max(List.of(tally.longest, time));
        tally.accepted += outcome.equals(Worker.ACCEPTED) ? 1 : 0;
        if (outcome.equals(ENDED)) {
            printed.add("The JVM has ended.");
        }
        if (!printed.isEmpty()) {
            Path input =
                    Files.createDirectories(saved).resolve("%s-%d-%d-%s".formatted(target, seed, round, announced[3]));
            Files.copy(folder.resolve(Worker.MUTANT), input, StandardCopyOption.REPLACE_EXISTING);
            Finding finding = new Finding(target, seed, round, input, String.join("\n", printed));
            Files.writeString(Path.of(input + ".txt"), finding.detail());
            findings.add(finding);
        }
    }

    /** Waits for the worker's next announcement, and collects what else it prints. */
    private static String nextMark(Process worker, BlockingQueue<String> lines, List<String> printed, Duration patience)
            throws IOException, InterruptedException {
        Duration before = processorTime(worker);
        Instant start = Instant.now();
        boolean stopped = false;
        while (true) {
            String line = Objects.requireNonNullElse(lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS), "");
            if (line.matches("#(trying .*|accepted|refused|finished|ended)")) {
                return stopped ? ENDED : line;
            } else if (!line.isBlank() && printed.size() < MOST_LINES) {
                printed.add(line.substring(0, Math.min(line.length(), MOST_COLUMNS)));
            }
            if (!stopped
                    && (processorTime(worker).minus(before).compareTo(patience) > 0
                            || Instant.now().isAfter(start.plus(LONGEST_SILENCE)))) {
                printed.add(0, "It hangs.");
                worker.getOutputStream().close();
                stopped = true;
            }
        }
    }

    private static Duration processorTime(Process worker) {
        return worker.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static BlockingQueue<String> linesOf(Process worker) {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        Thread reader = new Thread(() -> {
            try (BufferedReader in = worker.inputReader(UTF_8)) {
                in.lines().forEach(lines::add);
            } catch (IOException | UncheckedIOException closed) {
                lines.add(closed.toString());
            }
            lines.add(ENDED);
        });
        reader.setDaemon(true);
        reader.start();
        return lines;
    }
}
