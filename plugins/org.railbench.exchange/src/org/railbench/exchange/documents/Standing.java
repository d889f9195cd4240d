package org.railbench.exchange.documents;

import java.util.List;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;

/** What the checks and the proof together allow a document to say of itself. */
record Standing(RailDocument document, ProofResult proof) {
    boolean isFaulty() {
        return document.hasErrors() || proof.foundFault();
    }

    /** Stands on the first page, and at the head of every other. */
    String headline() {
        if (document.hasErrors()) {
            return "NOT FOR APPROVAL: " + Export.errors(document);
        }
        return isFaulty()
                ? "NOT FOR APPROVAL: " + proof.outcome()
                : "For review: no errors, %s; %s".formatted(warnings(), proof.outcome());
    }

    String advice() {
        if (document.hasErrors()) {
            return "The file fails its checks, so any table here may be wrong or incomplete. Correct the errors under"
                    + " Check results, and export it again.";
        }
        return isFaulty()
                ? "The steps that lead to it are under Proof. Correct the station, and export it again."
                : "This document approves nothing until it is signed below.";
    }

    String findings() {
        return Wording.and(List.of(Export.errors(document), warnings()));
    }

    private String warnings() {
        return Wording.count(document.diagnostics().size() - document.errors().size(), "warning");
    }
}
