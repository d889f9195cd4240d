package org.railbench.cli.output;

import java.io.PrintWriter;
import org.apache.commons.text.WordUtils;
import org.railbench.model.diagnostics.Wording;
import org.railbench.proof.Proof;

/** Prints the answer of a proof. */
public final class ProofOutput {
    private static final int WIDTH = 100;

    private ProofOutput() {}

    public static void writeText(Proof proof, PrintWriter out) {
        out.println(proof.summary());
        for (Proof.Paragraph paragraph : proof.statement()) {
            out.println();
            out.println(paragraph.heading());
            paragraph
                    .items()
                    .forEach(item ->
                            out.println("  - " + WordUtils.wrap(item, WIDTH, System.lineSeparator() + "    ", false)));
        }
        out.println();
        proof.counterexample()
                .ifPresentOrElse(
                        counterexample -> {
                            out.print(counterexample.scenario());
                            if (!counterexample.replays()) {
                                out.println(
                                        "// This needs a timing or a train length that the simulator does not give, so it may pass there.");
                            }
                        },
                        () -> out.printf(
                                "Explored %,d states in %s.%n", proof.states(), Wording.count(proof.parts(), "part")));
    }

    public static void writeJson(Proof proof, PrintWriter out) {
        Json.write(
                Json.object(
                        "station",
                        proof.station(),
                        "verdict",
                        proof.verdict().toString(),
                        "summary",
                        proof.summary(),
                        "statement",
                        proof.statement().stream()
                                .map(paragraph ->
                                        Json.object("heading", paragraph.heading(), "items", paragraph.items()))
                                .toList(),
                        "counterexample",
                        proof.counterexample()
                                .map(found -> Json.object("scenario", found.scenario(), "replays", found.replays()))
                                .orElse(null),
                        "parts",
                        proof.parts(),
                        "states",
                        proof.states()),
                out);
    }
}
