package org.railbench.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.Run;

/**
 * Every parser, given mutants of valid input, answers with a result or a clear error. For a long run, fuzz.factor
 * multiplies their number, fuzz.seed picks others, and fuzz.targets is a pattern for the targets' names.
 */
class FuzzTest {
    private static final Campaign.Caps CAPS = new Campaign.Caps(256, Duration.ofSeconds(45));
    private static final Path SAVED = Run.ROOT.resolve("plugins/org.railbench.cli/target/fuzz");
    private static final int LEAST_PERCENT = 4;

    /** A signature or a password protects nearly every byte of these, so no share of them should be accepted. */
    private static final Set<String> SEALED = Set.of("library", "certificate", "keystore");

    static final class Parsers implements Registry {
        @Override
        public List<Target> targets(Path folder) {
            return Stream.of(
                            LanguageTargets.all(),
                            ImportTargets.all(),
                            ModbusTargets.all(),
                            new TrainTargets(folder).all(),
                            new StoredTargets(folder).all())
                    .flatMap(List::stream)
                    .toList();
        }
    }

    @Test
    void everyMutantGivesAResultOrAClearError(@TempDir Path folder) throws IOException, InterruptedException {
        Campaign campaign = new Campaign(new Parsers(), CAPS, Long.getLong("fuzz.seed", 1), folder, SAVED);
        List<Campaign.Finding> findings =
                campaign.run(System.getProperty("fuzz.targets", ".*"), Integer.getInteger("fuzz.factor", 1));
        campaign.tallies()
                .forEach((name, tally) -> System.out.printf(
                        "%-16s %7d mutants, %7d accepted, %5d s in all, %6d ms at most%n",
                        name, tally.tried, tally.accepted, tally.time.toSeconds(), tally.longest.toMillis()));
        assertFalse(campaign.tallies().isEmpty(), "No target has such a name.");
        assertEquals(List.of(), findings.stream().limit(5).toList(), findings.size() + " findings, all in " + SAVED);
        campaign.tallies().forEach((name, tally) -> {
            int least = tally.tried * LEAST_PERCENT / 100;
            assertTrue(tally.tried - tally.accepted > least, name + ": too few mutants do any harm");
            assertTrue(
                    tally.accepted > least || SEALED.contains(name),
                    name + ": too few mutants get past the first check");
        });
    }
}
