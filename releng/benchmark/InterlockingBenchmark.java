package org.railbench.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.world.RandomTraffic;

/** The time of a step, the memory over a day, and a long run of random traffic. */
final class InterlockingBenchmark {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final int RANDOM_STEPS = 10_000_000;
    /** A hundredth of the wire time of a poll cycle of 16 modules at 9600 Bd. */
    private static final double STEP_TARGET_MILLIS = 11.6;

    private final Station area;
    private final Station junction;

    InterlockingBenchmark(Path areaFile, Path junctionFile) throws IOException {
        area = station(areaFile);
        junction = station(junctionFile);
    }

    void run(Report report) throws IOException {
        measureStep(report);
        measureMemory(report);
        Simulation simulation = Simulation.withoutModules(junction, TICK);
        new RandomTraffic(simulation, 1, Duration.ZERO).run(RANDOM_STEPS).ifPresent(InterlockingBenchmark::unsafe);
        report.figure(
                "journeys in 10 million random steps, none unsafe",
                simulation.field().world().journeys(),
                "");
    }

    /** The steps of random traffic are given to a second interlocking, so that the simulation is not timed. */
    private void measureStep(Report report) {
        Simulation simulation = Simulation.withoutModules(area, TICK);
        List<Step> steps = new ArrayList<>();
        simulation.runner().subscribe(steps::add);
        new RandomTraffic(simulation, 1, Duration.ZERO).run(50_000).ifPresent(InterlockingBenchmark::unsafe);
        Interlocking interlocking = new Interlocking(area);
        double[] millis = new double[steps.size()];
        for (int place = 0; place < millis.length; place++) {
            Step step = steps.get(place);
            long start = System.nanoTime();
            interlocking.step(step.time(), step.readings(), step.commands());
            millis[place] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        report.figure("interlocking step, 250 points, median", millis[millis.length / 2], "ms");
        report.atMost("    99.9th percentile", millis[(int) (millis.length * 0.999)], "ms", STEP_TARGET_MILLIS);
    }

    private void measureMemory(Report report) throws IOException {
        Simulation simulation = Simulation.of(junction, notice -> {});
        Duration grace = junction.infrastructure()
                .wiring()
                .bus()
                .watchdog()
                .plus(junction.timers().reaction());
        RandomTraffic traffic = new RandomTraffic(simulation, 2, grace);
        double afterAnHour = heapAfter(Duration.ofHours(1), simulation, traffic);
        double afterADay = heapAfter(Duration.ofDays(1), simulation, traffic);
        report.figure("heap after a simulated hour", afterAnHour, "MB");
        report.atMost("    growth by the end of the day", afterADay - afterAnHour, "MB", 1);
    }

    private static double heapAfter(Duration time, Simulation simulation, RandomTraffic traffic) {
        while (simulation.runner().now().compareTo(time) < 0) {
            traffic.run(1_000).ifPresent(InterlockingBenchmark::unsafe);
        }
        System.gc();
        double megabytes =
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
        Reference.reachabilityFence(traffic);
        return megabytes;
    }

    private static void unsafe(String breach) {
        throw new IllegalStateException("Unsafe: " + breach);
    }

    private static Station station(Path file) throws IOException {
        SourceText source = new SourceText(file.toString(), Files.readString(file));
        return RailLanguage.standalone()
                .check(source)
                .stations()
                .get(0)
                .station()
                .orElseThrow();
    }
}
