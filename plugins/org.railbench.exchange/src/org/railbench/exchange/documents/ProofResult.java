package org.railbench.exchange.documents;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.railbench.dsl.RailDocument;
import org.railbench.model.generating.Markup;
import org.railbench.proof.Limits;
import org.railbench.proof.Progress;
import org.railbench.proof.Proof;
import org.railbench.proof.Prover;
import org.railbench.station.StationAnalysis;

/**
 * What a document says about the proof.
 *
 * @param proof empty if none was tried
 */
record ProofResult(Optional<Proof> proof, String summary) {
    static ProofResult of(RailDocument document, StationAnalysis station, Export.Options options) {
        // A table with errors can pass a proof, and would then look better than it is.
        if (document.hasErrors() || options.proofTime().isEmpty()) {
            String why = document.hasErrors() ? "the file has errors" : "the proof was skipped";
            return new ProofResult(Optional.empty(), "Not proved: " + why + ".");
        }
        Progress progress = new Progress() {
            @Override
            public void report(String stage, int done, int total) {
                // The time limit is short enough to need no display.
            }

            @Override
            public boolean isCancelled() {
                return options.cancelled().getAsBoolean();
            }
        };
        Proof proof = Prover.prove(
                station.station().orElseThrow(), Limits.of(options.proofTime().get()), progress);
        if (progress.isCancelled()) {
            throw new CancellationException("The export was cancelled, and nothing was written.");
        }
        return of(proof);
    }

    static ProofResult of(Proof proof) {
        boolean saysSo = proof.verdict() == Proof.Verdict.PROVED || proof.verdict() == Proof.Verdict.UNUSABLE;
        return new ProofResult(Optional.of(proof), (saysSo ? "" : "Not proved. ") + proof.summary());
    }

    boolean foundFault() {
        return is(Proof.Verdict.UNSAFE) || is(Proof.Verdict.UNUSABLE);
    }

    /** A few words for the head of each page. */
    String outcome() {
        return proof.map(found -> switch (found.verdict()) {
                    case PROVED -> "proved safe within the stated bounds";
                    case UNDECIDED -> "not proved (undecided)";
                    case UNSAFE -> "the proof found an unsafe state";
                    case UNUSABLE -> "the proof found a route that cannot be used";
                })
                .orElse("not proved");
    }

    void write(Markup out) {
        out.raw("<p>").element("strong", summary).raw("</p>\n");
        if (is(Proof.Verdict.UNDECIDED)) {
            out.paragraph("This says neither that the station is safe nor that it is unsafe.");
        }
        proof.stream().flatMap(found -> found.statement().stream()).forEach(paragraph -> {
            out.element("h3", paragraph.heading()).raw("<ul>\n");
            paragraph.items().forEach(item -> out.element("li", item).raw("\n"));
            out.raw("</ul>\n");
        });
        proof.flatMap(Proof::counterexample)
                .ifPresent(example ->
                        out.element("h3", "How it goes wrong, as a scenario").element("pre", example.scenario()));
    }

    boolean is(Proof.Verdict verdict) {
        return proof.filter(found -> found.verdict() == verdict).isPresent();
    }
}
