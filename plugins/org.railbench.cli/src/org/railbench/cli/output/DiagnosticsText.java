package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Wording;

/** Findings as a compiler prints them, each with its line of the source. */
public final class DiagnosticsText {
    private static final int WIDEST_LINE = 200;

    private DiagnosticsText() {}

    public static void write(List<Diagnostic> diagnostics, PrintWriter out) {
        for (Diagnostic diagnostic : diagnostics) {
            Location place = diagnostic.location();
            out.println(place.file() + ":" + place.line() + ":" + place.column() + ": "
                    + diagnostic.check().severity() + ": " + diagnostic.message() + " ["
                    + diagnostic.check().code() + "]");
            if (!place.sourceLine().isEmpty()) {
                writeSourceLine(place, out);
            }
        }
    }

    public static String summary(List<Diagnostic> diagnostics) {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        return Wording.count(errors, "error") + ", " + Wording.count(diagnostics.size() - errors, "warning");
    }

    private static void writeSourceLine(Location place, PrintWriter out) {
        CharSequence line = place.sourceLine();
        int column = place.column() - 1;
        int from = line.length() > WIDEST_LINE ? Math.max(0, column - WIDEST_LINE / 2) : 0;
        int to = Math.min(line.length(), from + WIDEST_LINE);
        String shown = line.subSequence(from, to).toString();
        out.println(shown);
        // Tabs are kept, so that the marks stand under their words whatever a tab's width.
        out.println(shown.substring(0, column - from).replaceAll("[^\t]", " ")
                + "^".repeat(Math.max(1, Math.min(place.length(), to - column))));
    }
}
