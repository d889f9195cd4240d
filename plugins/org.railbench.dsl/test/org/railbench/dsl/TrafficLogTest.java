package org.railbench.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.log.LogReader;
import org.railbench.interlocking.log.LogStart;
import org.railbench.interlocking.log.LogWriter;
import org.railbench.interlocking.log.Replay;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.world.RandomTraffic;

class TrafficLogTest {
    private final Station station = Stations.check(Stations.text("junction"))
            .stations()
            .get(0)
            .station()
            .orElseThrow();
    private final List<Step> written = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aReplayGivesEveryStepAgain() throws Exception {
        Path log = record(4_000);
        assertTrue(written.stream().mapToInt(step -> step.outputs().size()).sum() > 100);
        assertEquals(written, replay(log));
    }

    @Test
    void aLogCutAnywhereOpensUpToItsLastWholeStepAndTakesAnotherRun() throws Exception {
        byte[] whole = Files.readAllBytes(record(150));
        Random random = new Random(3);
        for (int round = 0; round < 100; round++) {
            byte[] cut = Arrays.copyOf(whole, 100 + random.nextInt(whole.length - 100));
            Path log = Files.write(folder.resolve("cut.log"), cut);
            int wholeSteps = (int) Pattern.compile("\tstep\t\\w{8}")
                    .matcher(new String(cut, UTF_8))
                    .results()
                    .count();
            assertEquals(written.subList(0, wholeSteps), replay(log));
            try (LogWriter writer = LogWriter.open(log, start())) {
                writer.append(written.get(0));
            }
            assertEquals(wholeSteps + 1, replay(log).size());
        }
    }

    @Test
    void damageInTheMiddleAndForeignFilesAreRefused() throws IOException {
        Path log = record(150);
        Files.writeString(log, Files.readString(log).replaceFirst("FREE", "OCCUPIED"));
        assertTrue(assertThrows(LogReader.DamagedLogException.class, () -> replay(log))
                .getMessage()
                .matches("line \\d+: its checksum.*"));
        Files.writeString(log, "station Mine {}");
        assertThrows(LogReader.DamagedLogException.class, () -> replay(log));
        assertThrows(FileSystemException.class, () -> LogWriter.open(log, start()));
        assertEquals("station Mine {}", Files.readString(log));
    }

    @Test
    void aLineOfSpacesIsNoDamageAndAnEmptyFileIsNamed() throws Exception {
        Path log = record(150);
        Files.writeString(log, Files.readString(log).replaceFirst("\n", "\n  \n"));
        assertEquals(written, replay(log));
        Files.writeString(log, "");
        assertEquals(
                "line 1: it is empty",
                assertThrows(LogReader.DamagedLogException.class, () -> replay(log))
                        .getMessage());
    }

    private Path record(int turns) throws IOException {
        Simulation simulation = Simulation.withoutModules(station, Duration.ofMillis(500));
        simulation.runner().subscribe(written::add);
        simulation.runner().give(new Command.TrainNumber("odd\t%09\nname", Optional.of("?")));
        new RandomTraffic(simulation, 1, Duration.ZERO).run(turns);
        Path log = folder.resolve("traffic.log");
        try (LogWriter writer = LogWriter.open(log, start())) {
            for (Step step : written) {
                writer.append(step);
            }
        }
        return log;
    }

    private LogStart start() {
        return new LogStart(Instant.EPOCH, station.name(), "checksum");
    }

    private List<Step> replay(Path log) throws IOException, LogReader.DamagedLogException {
        List<Step> steps = new ArrayList<>();
        Replay replay = new Replay(station, steps::add, remark -> {});
        LogReader.read(log, replay);
        assertTrue(replay.agrees());
        return steps;
    }
}
