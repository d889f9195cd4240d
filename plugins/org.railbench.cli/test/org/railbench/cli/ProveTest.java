package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.proof.Limits;
import org.railbench.proof.Progress;
import org.railbench.proof.Proof;
import org.railbench.proof.Prover;

class ProveTest {
    static final Path HALT = Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/proof/halt.rail");
    private static final Pattern ROW =
            Pattern.compile("(route \\S+ -> \\S+ via \\w+)(, \\w+)( points \\w+ )(straight|diverging)");

    @TempDir
    Path folder;

    @Test
    void provesLhotaAndSaysWhatThatMeans() {
        Run.of("prove", Run.LHOTA)
                .expect(0, "Lhota is proved safe", "Each of 8 routes", "18 pairs", "Calling-on", "Left out");
    }

    @Test
    void thePublishedTableClearsS2AgainstPoint1AndTheCorrectedOneDoesNot() throws IOException {
        Path station = folder.resolve("station.rail");
        Files.copy(
                Run.ROOT.resolve("plugins/org.railbench.dsl/test/org/railbench/dsl/lhota-as-published.rail"), station);
        Path scenario = folder.resolve("counterexample.rail");
        Run.of("prove", station, "-o", scenario)
                .expect(
                        1,
                        "signal S2 shows clear, but point 1 lies against the train",
                        "train 1 at S2",
                        "request S2-LT");
        Run.of("test", scenario).expect(1, "FAILED", "clear although point 1 lies against it");
        Run.of("format", "--check", scenario).expect(0);

        Files.copy(Run.LHOTA, station, StandardCopyOption.REPLACE_EXISTING);
        Run.of("test", scenario).expect(0, "1 passed");
    }

    static List<String[]> wrongRows() throws IOException {
        List<String[]> edits = new ArrayList<>();
        for (Matcher row = ROW.matcher(Files.readString(Run.LHOTA)); row.find(); ) {
            String flipped = row.group(4).equals("straight") ? "diverging" : "straight";
            edits.add(new String[] {row.group(), row.group(1) + row.group(2)});
            edits.add(new String[] {row.group(), row.group(1) + row.group(2) + row.group(3) + flipped});
            edits.add(new String[] {row.group(), row.group(1) + row.group(3) + row.group(4)});
        }
        assertEquals(24, edits.size());
        return edits;
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("wrongRows")
    void eachDroppedOrFlippedPointAndEachDroppedDestinationGivesAScenarioThatFails(String row, String wrong)
            throws IOException {
        Path scenario = folder.resolve("counterexample.rail");
        JsonObject proof = Run.of("prove", edited(Run.LHOTA, row, wrong), "-o", scenario, "--format", "json")
                .expect(1)
                .json();
        assertEquals("unsafe", proof.get("verdict").getAsString());
        assertTrue(proof.getAsJsonObject("counterexample").get("replays").getAsBoolean(), proof.toString());
        String replay =
                Run.of("test", scenario).expect(1, "0 passed and 1 failed").out();
        assertTrue(replay.contains("expected safe") || replay.contains("Accident"), replay);
    }

    @Test
    void aRouteThatCanNeverBeSetIsNoEmptySuccess() throws IOException {

        Path dark = edited(HALT, "from 2K to V1", "from 2K to V1 lamps blue");
        Path scenario = folder.resolve("counterexample.rail");
        Run.of("prove", dark, "-o", scenario).expect(1, "is not proved: route Se1-Se2 cannot be travelled");
        Run.of("test", scenario).expect(1, "FAILED");
    }

    @Test
    void aProofDoesNotLiftAnErrorInTheTable() throws IOException {
        Run.of("prove", edited(HALT, "route S -> S1 via 1K", "route S -> S1 via 1K points 1 straight"))
                .expect(1, "error:", "proved safe", "does not lift");
    }

    @Test
    void aStationWithoutRoutesIsNotProved() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.rail"), "station Empty {}");
        Run.of("prove", empty).expect(1, "undecided: it has no route");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P on AK | P on AK level crossing Q on W | undecided: no signal protects level crossing Q",
                "signal L entry from W to AK | signal L distant from W to AK | undecided: route L-L1 starts or ends at a distant",
                "points 1 diverging | points 1 off | undecided: route Se1-Se2 wants 1 off",
                "route L1 -> E via E | route L1 -> E as S-S1 via E | undecided: two routes are called S-S1"
            })
    void whatTheSearchCannotJudgeIsUndecided(String from, String to, String reason) throws IOException {
        Run.of("prove", edited(HALT, from, to)).expect(1, reason);
    }

    @Test
    void namesALineFromWhichNoSignalWouldStopATrainAndMovesCoupledHandPointsTogether() throws IOException {
        Path station = Files.writeString(folder.resolve("siding.rail"), """
        station Siding {
            line W
            section V { point 1 manual derailer D manual }
            track 2K
            buffer Z
            line E
            connect W -- 1.tip
            connect 1.straight -- E
            connect 1.diverging -- D -- 2K -- Z
            couple 1 straight, D on
            signal L entry from W to V
            route L -> Z via V, 2K points 1 diverging, D off
        }
        """);
        assertTrue(Run.of("prove", station).out().contains("No train arrives by line E"));
    }

    @Test
    void aLimitGivesUndecided() {
        JsonObject proof = Run.of("prove", Run.LHOTA, "--state-limit", 50, "--format", "json")
                .expect(1, "memory limit")
                .json();
        assertEquals("undecided", proof.get("verdict").getAsString());
        assertEquals(0, proof.getAsJsonArray("statement").size());
        Run.of("prove", Run.JUNCTION, "--unreduced", "--time-limit", 1).expect(1, "undecided: the time limit of 1 s");
    }

    @Test
    void cancellingGivesUndecided() throws IOException {
        Proof proof =
                Prover.prove(stationOf(Files.readString(Run.LHOTA)), Limits.of(Duration.ofHours(1)), new Progress() {
                    private boolean inLastStage;

                    @Override
                    public void report(String stage, int done, int total) {
                        inLastStage |= stage.startsWith("pairs");
                    }

                    @Override
                    public boolean isCancelled() {
                        return inLastStage;
                    }
                });
        assertEquals("Lhota is undecided: it was cancelled.", proof.summary());
    }

    @Test
    void neverOverwritesAFileThatItDidNotWrite() throws IOException {
        Path station = edited(Run.LHOTA, "1K points 1 straight", "1K");
        String before = Files.readString(station);
        Run.of("prove", station, "-o", station).expect(2, "left as it is");
        assertEquals(before, Files.readString(station));
    }

    @Test
    void refusesABrokenLayout() throws IOException {
        Run.of("prove", edited(Run.LHOTA, "connect 2.tip -- ST", "")).expect(1, "Nothing was proved");
    }

    static Station stationOf(String text) {
        return RailLanguage.standalone()
                .check(new SourceText("station.rail", text))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
    }

    private Path edited(Path source, String from, String to) throws IOException {
        String text = Files.readString(source);
        assertTrue(text.contains(from), from);
        return Files.writeString(folder.resolve("station.rail"), text.replace(from, to));
    }
}
