package org.railbench.cli.output;

import java.io.PrintWriter;
import org.railbench.exchange.layouts.ImportReport;
import org.railbench.exchange.layouts.ImportedStation;

/** An import's report and findings, for scripts. */
public final class ImportJson {
    private ImportJson() {}

    public static void write(ImportedStation imported, PrintWriter out) {
        ImportReport report = imported.report();
        Json.write(
                Json.object(
                        "format", report.format(),
                        "found", report.found(),
                        "written", report.written(),
                        "notes",
                                report.notes().stream()
                                        .map(note -> Json.object(
                                                "kind",
                                                note.kind(),
                                                "code",
                                                note.code(),
                                                "message",
                                                note.message(),
                                                "items",
                                                note.items()))
                                        .toList(),
                        "routes",
                                report.routes().stream()
                                        .map(route -> Json.object(
                                                "name", route.name(), "rows", route.rows(), "remarks", route.remarks()))
                                        .toList(),
                        "diagnostics",
                                imported.document().diagnostics().stream()
                                        .map(DiagnosticsJson::plain)
                                        .toList()),
                out);
    }
}
