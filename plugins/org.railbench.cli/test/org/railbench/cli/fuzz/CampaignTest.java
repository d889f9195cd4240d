package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.Run;

/** The harness finds what it is there to find. */
class CampaignTest {
    private static final byte[] VALID = "station Mine { speed 50 }\n".getBytes(UTF_8);

    static final class Planted implements Registry {
        @Override
        public List<Target> targets(Path folder) {
            return List.of(
                    planted("crash", trial -> Integer.parseInt("x") > 0),
                    planted("hang", trial -> Stream.generate(() -> true).allMatch(any -> any)),
                    planted(
                            "hog",
                            trial -> Stream.generate(() -> new byte[1 << 20])
                                    .toList()
                                    .isEmpty()),
                    planted("recursion", Planted::descend),
                    planted("leak", trial -> trial.refused(new IOException(trial.input() + " is damaged: null"))),
                    planted("nameless", trial -> trial.refused(new IOException("It is damaged."))),
                    planted("sound", trial -> false));
        }

        /** Only a mutant, whose last byte is cut off, meets the defect. */
        private static Target planted(String name, Target.Reader defect) {
            return new Target(
                    name,
                    1,
                    () -> List.of(new Target.Sample(
                            "in.rail",
                            VALID,
                            (valid, random) -> Arrays.copyOf(valid, valid.length - 1),
                            trial -> Arrays.equals(VALID, trial.bytes()) || defect.accepts(trial))));
        }

        private static boolean descend(Trial trial) {
            return !descend(trial);
        }
    }

    @Test
    void eachPlantedDefectIsReportedWithItsInputAndTheCampaignGoesOn(@TempDir Path folder) throws Exception {
        Campaign campaign = new Campaign(
                new Planted(), new Campaign.Caps(64, Duration.ofSeconds(2)), 7, folder, folder.resolve("saved"));
        Map<String, String> expected = Map.of(
                "crash", "NumberFormatException",
                "hang", "(?s)It hangs.*CampaignTest",
                "hog", "OutOfMemoryError",
                "recursion", "StackOverflowError",
                "leak", "Java shows in: .* null",
                "nameless", "It is damaged");
        List<Campaign.Finding> findings = campaign.run(".*", 1);
        assertEquals(
                expected.keySet(),
                findings.stream().map(Campaign.Finding::target).collect(Collectors.toSet()));
        for (Campaign.Finding finding : findings) {
            assertTrue(
                    Pattern.compile(expected.get(finding.target()))
                            .matcher(finding.detail())
                            .find(),
                    finding::toString);
            assertEquals("station Mine { speed 50 }", Files.readString(finding.input()));
        }
        assertEquals(1, campaign.tallies().get("sound").tried);
    }

    @Test
    void aFailedCommandThatWritesIsAFinding(@TempDir Path folder) throws IOException {
        Trial trial = new Trial(Files.writeString(
                folder.resolve("fails.rail"), "scenario \"Fails\" for Lhota { expect signal L is clear }"));
        Files.copy(Run.LHOTA, trial.output("lhota.rail"));
        assertFalse(trial.succeeds("test", folder));
        // This command is meant to write its report, and stands in for one that is not.
        AssertionError finding = assertThrows(
                AssertionError.class, () -> trial.succeeds("test", folder, "--junit", trial.output("results.xml")));
        assertTrue(finding.getMessage().contains("has written something"), finding::getMessage);
    }

    @Test
    void mutantsFollowFromTheSeedAndDifferFromEachOther() {
        for (Mutation mutation : List.of(Mutation.BYTES, Mutation.TEXT)) {
            Supplier<List<String>> mutants = () -> IntStream.range(0, 200)
                    .mapToObj(seed -> new String(mutation.apply(VALID, new SplittableRandom(seed)), ISO_8859_1))
                    .toList();
            assertEquals(mutants.get(), mutants.get());
            assertTrue(Set.copyOf(mutants.get()).size() > 120);
        }
    }
}
