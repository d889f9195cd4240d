package org.railbench.exchange.documents;

import java.util.List;

/**
 * What a document says about the proof.
 *
 * @param summary one sentence, which begins with the outcome
 * @param statement what was covered and assumed
 * @param counterexample empty unless the station is unsafe
 */
record ProofResult(Outcome outcome, String summary, List<String> statement, String counterexample) {
    enum Outcome {
        PROVED("proved"),
        UNDECIDED("not proved (undecided)"),
        UNSAFE("not proved (unsafe)"),
        NOT_RUN("not proved");

        private final String words;

        Outcome(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    static ProofResult notRun(String why) {
        return new ProofResult(Outcome.NOT_RUN, "Not proved: " + why + ".", List.of(), "");
    }
}
