package org.railbench.ui.document;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Location;

/** Converts between places in a document, with its own line ends, and in its text with LF. */
public record Offsets(IDocument document, SourceText source) {
    /** A place that the document no longer has becomes the nearest that it does. */
    public int inDocument(int offset) {
        Location place = source.locate(offset, 0);
        return inDocument(document, place.line(), place.column());
    }

    public IRegion inDocument(Span span) {
        int start = inDocument(span.offset());
        return new Region(start, inDocument(span.end()) - start);
    }

    public int inSource(int offset) {
        try {
            int line = document.getLineOfOffset(offset);
            return source.offsetOf(line + 1, offset - document.getLineOffset(line) + 1);
        } catch (BadLocationException beyondTheEnd) {
            return source.text().length();
        }
    }

    static int inDocument(IDocument document, int line, int column) {
        try {
            IRegion region = document.getLineInformation(line - 1);
            return region.getOffset() + Math.min(column - 1, region.getLength());
        } catch (BadLocationException beyondTheEnd) {
            return document.getLength();
        }
    }
}
