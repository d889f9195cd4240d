package org.railbench.dsl.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.model.diagnostics.Location;

/** One version of a text that the client has open. Its analysis is made when it is first needed. */
final class OpenText {
    private final String uri;
    private final int version;
    private final SourceText source;
    private final String lineEnd;
    private RailDocument analysis;

    private OpenText(String uri, int version, String text, String lineEnd) {
        this.uri = uri;
        this.version = version;
        this.source = new SourceText(pathOf(uri), TextFile.withLineFeeds(text));
        this.lineEnd = lineEnd;
    }

    static OpenText of(String uri, int version, String text) {
        return new OpenText(uri, version, text, text.contains("\r\n") ? "\r\n" : "\n");
    }

    /** Empty if the file cannot be read, which its own check reports. */
    static Optional<OpenText> read(Path path) {
        try {
            TextFile file = TextFile.read(path);
            return Optional.of(
                    new OpenText(path.toUri().toString(), 0, file.source().text(), file.lineEnd()));
        } catch (IOException | UnreadableTextException unreadable) {
            return Optional.empty();
        }
    }

    OpenText after(TextDocumentContentChangeEvent change, int newVersion) {
        if (change.getRange() == null) {
            return of(uri, newVersion, change.getText());
        }
        int start = offsetOf(change.getRange().getStart());
        Span span =
                Span.between(start, Math.max(start, offsetOf(change.getRange().getEnd())));
        return new OpenText(
                uri, newVersion, Edit.apply(source.text(), List.of(new Edit(span, change.getText()))), lineEnd);
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    SourceText source() {
        return source;
    }

    RailDocument analysis() {
        return analysis == null ? analyseAgain() : analysis;
    }

    RailDocument analyseAgain() {
        analysis = RailLanguage.standalone().checkUnsaved(source);
        return analysis;
    }

    int offsetOf(Position position) {
        int column = Math.max(0, Math.min(position.getCharacter(), source.text().length()));
        return source.offsetOf(
                Math.max(0, Math.min(position.getLine(), source.text().length() + 1)) + 1, column + 1);
    }

    Range rangeOf(Span span) {
        return new Range(positionOf(span.offset()), positionOf(span.end()));
    }

    Position positionOf(int offset) {
        Location place = source.locate(offset, 0);
        return new Position(place.line() - 1, place.column() - 1);
    }

    List<TextEdit> textEdits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(rangeOf(edit.span()), edit.text().replace("\n", lineEnd)))
                .toList();
    }

    WorkspaceEdit workspaceEdit(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, textEdits(edits)));
    }

    /** A real path lets the checks find the files beside this one. */
    private static String pathOf(String uri) {
        try {
            return uri.startsWith("file:") ? Path.of(URI.create(uri)).toString() : uri;
        } catch (IllegalArgumentException noLocalFile) {
            return uri;
        }
    }
}
