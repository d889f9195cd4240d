package org.railbench.cli.output;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** Findings for scripts, and as SARIF 2.1.0 for code review tools. */
public final class DiagnosticsJson {
    private DiagnosticsJson() {}

    public static void writePlain(List<Diagnostic> diagnostics, PrintWriter out) {
        writePlain(diagnostics, new ConsistFigures(), out);
    }

    public static void writePlain(List<Diagnostic> diagnostics, ConsistFigures figures, PrintWriter out) {
        Map<String, Object> document = Json.object(
                "diagnostics", diagnostics.stream().map(DiagnosticsJson::plain).toList());
        List<Map<String, Object>> consists = figures.json();
        if (!consists.isEmpty()) {
            document.put("consists", consists);
        }
        Json.write(document, out);
    }

    public static void writeSarif(List<Diagnostic> diagnostics, String toolVersion, PrintWriter out) {
        List<Map<String, Object>> rules = diagnostics.stream()
                .map(Diagnostic::check)
                .distinct()
                .map(check -> Json.object(
                        "id",
                        check.code(),
                        "defaultConfiguration",
                        Json.object("level", check.severity().toString())))
                .toList();
        Map<String, Object> run = Json.object(
                "tool", Json.object("driver", Json.object("name", "Railbench", "version", toolVersion, "rules", rules)),
                "columnKind", "utf16CodeUnits",
                "results", diagnostics.stream().map(DiagnosticsJson::result).toList());
        Json.write(
                Json.object(
                        "$schema",
                        "https://json.schemastore.org/sarif-2.1.0.json",
                        "version",
                        "2.1.0",
                        "runs",
                        List.of(run)),
                out);
    }

    static Map<String, Object> plain(Diagnostic diagnostic) {
        Location place = diagnostic.location();
        return Json.object(
                "severity",
                diagnostic.check().severity().toString(),
                "code",
                diagnostic.check().code(),
                "message",
                diagnostic.message(),
                "file",
                place.file(),
                "line",
                place.line(),
                "column",
                place.column());
    }

    private static Map<String, Object> result(Diagnostic diagnostic) {
        Location place = diagnostic.location();
        Map<String, Object> region = Json.object(
                "startLine", place.line(), "startColumn", place.column(), "endColumn", place.column() + place.length());
        Map<String, Object> location =
                Json.object("artifactLocation", Json.object("uri", uri(place.file())), "region", region);
        return Json.object(
                "ruleId",
                diagnostic.check().code(),
                "level",
                diagnostic.check().severity().toString(),
                "message",
                Json.object("text", diagnostic.message()),
                "locations",
                List.of(Json.object("physicalLocation", location)));
    }

    /** Relative to the working folder where it can be, which is how review tools match files. */
    private static String uri(String file) {
        return Path.of("")
                .toUri()
                .relativize(Path.of(file).toAbsolutePath().normalize().toUri())
                .toASCIIString();
    }
}
