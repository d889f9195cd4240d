package org.railbench.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JVM in which mutants are read. It announces each to the {@link Campaign}, which watches from outside. */
final class Worker {
    static final String TRYING = "#trying ";
    static final String ACCEPTED = "#accepted";
    static final String REFUSED = "#refused";
    static final String FINISHED = "#finished";
    static final String MUTANT = "mutant";

    private static final Semaphore GO_ON = new Semaphore(0);

    private final Path folder;
    private final long seed;

    private Worker(Path folder, long seed) {
        this.folder = folder;
        this.seed = seed;
    }

    /** Takes the registry's class, a folder and the seed, and then a target, its first round and its end, repeatedly. */
    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        obey(Thread.currentThread());
        Registry registry =
                (Registry) Class.forName(arguments[0]).getDeclaredConstructor().newInstance();
        Path folder = Path.of(arguments[1]);
        Map<String, Target> targets = registry.targets(Files.createTempDirectory(folder, "samples")).stream()
                .collect(Collectors.toMap(Target::name, target -> target));
        Worker worker = new Worker(folder.resolve("trial"), Long.parseLong(arguments[2]));
        for (int next = 3; next < arguments.length; next += 3) {
            worker.run(
                    targets.get(arguments[next]),
                    Integer.parseInt(arguments[next + 1]),
                    Integer.parseInt(arguments[next + 2]));
        }
        System.out.println(FINISHED);
        System.exit(0);
    }

    /** A byte of input means go on. Its end means stop, so that a hang shows its place and no worker is left over. */
    private static void obey(Thread reading) {
        Thread watcher = new Thread(() -> {
            try {
                while (System.in.read() >= 0) {
                    GO_ON.release();
                }
            } catch (IOException closed) {
                closed.printStackTrace();
            }
            Stream.of(reading.getStackTrace()).forEach(frame -> System.out.println("\tat " + frame));
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    private void run(Target target, int first, int end) throws Exception {
        List<Target.Sample> samples = target.samples().call();
        for (Target.Sample sample : samples) {
            assertTrue(
                    sample.reader().accepts(trial(sample, sample.valid())),
                    "The valid " + sample.fileName() + " is refused.");
        }
        for (int round = first; round < end; round++) {
            Target.Sample sample = samples.get(round % samples.size());
            RandomGenerator random = new SplittableRandom(
                    (seed << Integer.SIZE | round) ^ (long) target.name().hashCode() << 24);
            byte[] mutant = sample.mutation().apply(sample.valid(), random);
            // A command may rewrite its input, so the campaign gets a copy.
            Files.write(folder.resolveSibling(MUTANT), mutant);
            Trial trial = trial(sample, mutant);
            System.out.println(TRYING + target.name() + " " + round + " " + sample.fileName());
            boolean accepted = false;
            try {
                accepted = sample.reader().accepts(trial);
            } catch (Exception | AssertionError | StackOverflowError | LinkageError finding) {
                finding.printStackTrace(System.out);
            }
            System.out.println(System.lineSeparator() + (accepted ? ACCEPTED : REFUSED));
            // The campaign may have to save this input first.
            GO_ON.acquire();
        }
    }

    private Trial trial(Target.Sample sample, byte[] content) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        return new Trial(Files.write(Files.createDirectory(folder).resolve(sample.fileName()), content));
    }
}
