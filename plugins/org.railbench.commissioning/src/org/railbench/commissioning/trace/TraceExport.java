package org.railbench.commissioning.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Csv;
import org.railbench.signing.internal.AtomicFiles;

/** Writes lines of a trace as CSV. */
public final class TraceExport {
    private static final List<String> HEADINGS =
            List.of("Number", "Time", "Source", "Direction", "Kind", "Raw", "Meaning");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX").withZone(ZoneOffset.UTC);

    private TraceExport() {}

    /** The file is replaced in one step. */
    public static void write(Excerpt lines, Path file) throws IOException {
        AtomicFiles.stream(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            // Spreadsheets take a file without this mark for their own code page.
            out.write('\uFEFF');
            Csv.writeRow(HEADINGS, out);
            for (int row = 0; row < lines.size(); row++) {
                Csv.writeRow(cells(lines.line(row)), out);
            }
            out.flush();
        });
    }

    private static List<String> cells(Trace.Line line) {
        Message message = line.message();
        return List.of(
                String.valueOf(line.number()),
                TIME.format(line.at()),
                message.source(),
                message.direction().toString(),
                Wording.word(message.kind()),
                message.raw(),
                message.meaning());
    }
}
