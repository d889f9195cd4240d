package org.railbench.exchange.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.railbench.dsl.RailDocument;
import org.railbench.exchange.layouts.RailmlExport;
import org.railbench.model.diagnostics.Wording;
import org.railbench.plan.Plan;
import org.railbench.proof.Proof;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.station.Drawing;
import org.railbench.station.StationAnalysis;

/**
 * A station in another format. The command line and the IDE both export through it.
 *
 * @param faulty whether the text says of itself that the station has errors or is unsafe
 * @param notes sentences for the user
 */
public record Export(String text, boolean faulty, List<String> notes) {
    /**
     * The choices that some formats have.
     *
     * @param proofTime how long the approval document's proof may take; empty to skip it
     * @param cancelled asked during the proof; true ends the export with a {@code CancellationException}
     */
    public record Options(CsvTable table, Optional<Duration> proofTime, BooleanSupplier cancelled) {
        public static final int USUAL_PROOF_SECONDS = 20;
        public static final Options USUAL =
                new Options(CsvTable.ROUTES, Optional.of(Duration.ofSeconds(USUAL_PROOF_SECONDS)), () -> false);
    }

    /**
     * Makes the text, and writes nothing. With a proof this takes up to its time limit.
     *
     * @param document as {@code RailLanguage.check} gives it
     * @throws ExportException if the document has errors and the format has no way to say so
     */
    public static Export of(RailDocument document, StationAnalysis station, ExportFormat format, Options options)
            throws IOException, ExportException {
        if (document.hasErrors() && (format == ExportFormat.CSV || format == ExportFormat.RAILML)) {
            throw new ExportException("Nothing was written: %s has %s, and the exported file could not show that."
                    .formatted(document.source().name(), errors(document)));
        }
        return switch (format) {
            case SVG -> svg(document, station);
            case CSV -> new Export(options.table().of(station.station().orElseThrow()), false, List.of());
            case HTML -> html(document, station, options);
            case RAILML -> new Export(RailmlExport.of(station.station().orElseThrow()), false, List.of());
        };
    }

    /** Creates or replaces the file in one step. */
    public void write(Path file) throws IOException {
        AtomicFiles.write(file, text.getBytes(UTF_8));
    }

    static Plan planOf(StationAnalysis station) {
        return Plan.of(Drawing.of(station.index()));
    }

    static String errors(RailDocument document) {
        return Wording.count(document.errors().size(), "error");
    }

    private static Export html(RailDocument document, StationAnalysis station, Options options) {
        Standing standing = new Standing(document, ProofResult.of(document, station, options));
        List<String> notes = new ArrayList<>(List.of("The document is headed \"" + standing.headline() + "\"."));
        if (standing.proof().is(Proof.Verdict.UNDECIDED) || standing.proof().foundFault()) {
            notes.add(standing.proof().summary());
        }
        return new Export(ApprovalDocument.of(station, standing), standing.isFaulty(), List.copyOf(notes));
    }

    private static Export svg(RailDocument document, StationAnalysis station) {
        boolean faulty = document.hasErrors();
        String title = station.name() + (faulty ? ": draft with " + errors(document) : "");
        return new Export(
                PlanSvg.document(planOf(station), title, faulty),
                faulty,
                faulty ? List.of("The plan is marked as a draft with errors.") : List.of());
    }
}
