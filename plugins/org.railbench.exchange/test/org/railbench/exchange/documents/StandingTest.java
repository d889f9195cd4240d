package org.railbench.exchange.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.proof.Counterexample;
import org.railbench.proof.Proof;

/** What each verdict of the proof makes of a document whose checks have passed. */
class StandingTest {
    private final RailDocument sound =
            RailLanguage.standalone().check(new SourceText("empty.rail", "station Empty {}"));

    @ParameterizedTest
    @EnumSource(Proof.Verdict.class)
    void aFaultThatTheProofFoundLeavesNoRoomToSign(Proof.Verdict verdict) throws IOException {
        boolean fault = verdict != Proof.Verdict.PROVED && verdict != Proof.Verdict.UNDECIDED;
        Optional<Counterexample> steps =
                Optional.of(new Counterexample("request <L>", true)).filter(unused -> fault);
        Proof proof = new Proof("Empty", verdict, "The summary.", List.of(), steps, 1, 1);
        String html = ApprovalDocument.of(sound.stations().get(0), new Standing(sound, ProofResult.of(proof)));
        assertTrue(html.contains("The summary."));
        assertEquals(fault, html.contains("NOT FOR APPROVAL"));
        assertEquals(fault, html.contains("request &lt;L&gt;"));
        assertEquals(!fault, html.contains("Signature"));
        assertEquals(verdict == Proof.Verdict.PROVED, html.contains("proved safe"));
    }

    @Test
    void aCancelledProofGivesNoDocument() {
        Export.Options cancelled = new Export.Options(CsvTable.ROUTES, Optional.of(Duration.ofHours(1)), () -> true);
        assertThrows(
                CancellationException.class,
                () -> Export.of(sound, sound.stations().get(0), ExportFormat.HTML, cancelled));
    }
}
