package org.railbench.proof;

import java.util.List;
import java.util.Optional;
import org.railbench.model.diagnostics.Wording;

/**
 * The answer for one station.
 *
 * @param summary one sentence, with the reason if the verdict is not PROVED
 * @param statement what was proved, covered, assumed and left out; empty unless the verdict is PROVED
 * @param parts how many searches there were
 * @param states the sum over those of them that differ in more than names
 */
public record Proof(
        String station,
        Verdict verdict,
        String summary,
        List<Paragraph> statement,
        Optional<Counterexample> counterexample,
        int parts,
        long states) {
    /** Only PROVED says that a station is safe. */
    public enum Verdict {
        PROVED,
        UNSAFE,
        /** Nothing goes wrong, but a route cannot be set, travelled and released. */
        UNUSABLE,
        UNDECIDED;

        @Override
        public String toString() {
            return Wording.word(this);
        }
    }

    /** A heading and its sentences. */
    public record Paragraph(String heading, List<String> items) {}
}
