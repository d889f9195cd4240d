package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the interlocking's sources with faults in them, and expects prove and test to show each. */
public class PlantedFaultsTest {
    /** The fault that is switched on in the process that runs the changed core. */
    public static volatile int planted = -1;

    /** The expression in that class is replaced by the wrong one. */
    private record Fault(String type, String expression, String wrong, String finding) {}

    private static final List<Fault> FAULTS = List.of(
            new Fault("Conditions", "!points.lies(setting)", "false", "point 1 is moving"),
            new Fault("Sections", "of(section) == Occupancy.FREE", "of(section) != Occupancy.OCCUPIED", "is unknown"),
            new Fault(
                    "Conditions",
                    "sections.whyNotFree(plan.sectionOf(setting.point()))",
                    "Optional.<String>empty()",
                    "point 1 moves under a train"),
            new Fault(
                    "Conditions",
                    "locks.onSection(section).or(() -> locks.fouledBy(section))",
                    "Optional.<ActiveRoute>empty()",
                    "another train is let into section 1K"),
            new Fault(
                    "Conditions",
                    "sections.whyNotFree(plan.sectionOf(setting.point()))",
                    "sections.whyNotFree(plan.sectionOf(setting.point())).filter(why -> !why.endsWith(\"unknown\"))",
                    "point 1 moves under a train"),
            new Fault("Signals", "promiseOf(route.to(), cleared)", "Aspect.CLEAR", "what follows is stop"),
            new Fault(
                    "Crossings",
                    "state.toldToClose && effects.hasPassed(closingTime, state.toldAt) && state.reported.orElse(false)",
                    "true",
                    "level crossing P is open"),
            new Fault("Conditions", "!parts.consents().isHeld(route.to())", "false", "there is no consent for line E"),
            new Fault(
                    "Release",
                    "active.isEntered() && active.state() != RouteState.ARRIVED && mayReleaseBehindTrain(active)",
                    "false",
                    "cannot be released"),
            new Fault(
                    "Locks",
                    "bySetting.getOrDefault(setting, List.of())",
                    "List.<ActiveRoute>of()",
                    "runs into point 1"));

    @Test
    void eachGivesACounterexampleThatReplays(@TempDir Path folder) throws IOException, InterruptedException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String classPath = System.getProperty("java.class.path");
        List<String> compilation = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes.toString()));
        for (Map.Entry<String, String> source : faultySources().entrySet()) {
            compilation.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, compilation.toArray(String[]::new)));
        Path project = Files.createDirectory(folder.resolve("project"));
        Run.jdk(
                        "java",
                        "-XX:TieredStopAtLevel=1",
                        "-Drailbench.root=" + Run.ROOT,
                        "-cp",
                        classes + File.pathSeparator + classPath,
                        getClass().getName(),
                        Files.copy(ProveTest.HALT, project.resolve("halt.rail")))
                .expect(0, FAULTS.size() + " faults were shown");
    }

    private static Map<String, String> faultySources() throws IOException {
        Path core = Run.ROOT.resolve("plugins/org.railbench.interlocking/src/org/railbench/interlocking/internal");
        Map<String, String> sources = new HashMap<>();
        for (Fault fault : FAULTS) {
            String source = sources.getOrDefault(fault.type(), Files.readString(core.resolve(fault.type() + ".java")));
            assertTrue(source.contains(fault.expression()), fault + " no longer fits the source");
            sources.put(
                    fault.type(),
                    source.replace(
                            fault.expression(),
                            "(%s.planted == %d ? %s : %s)"
                                    .formatted(
                                            PlantedFaultsTest.class.getName(),
                                            FAULTS.indexOf(fault),
                                            fault.wrong(),
                                            fault.expression())));
        }
        return sources;
    }

    /** Runs with the changed classes first on the class path. */
    public static void main(String[] arguments) {
        Path station = Path.of(arguments[0]);
        Path scenario = station.resolveSibling("counterexample.rail");
        Run.of("prove", station).expect(0, "proved safe");
        int shown = 0;
        for (Fault fault : FAULTS) {
            planted = FAULTS.indexOf(fault);
            Run.of("prove", station, "-o", scenario, "--format", "json")
                    .expect(1, fault.finding(), "\"replays\": true");
            Run.of("test", scenario).expect(1, "0 passed and 1 failed");
            shown++;
        }
        System.out.println(shown + " faults were shown");
    }
}
