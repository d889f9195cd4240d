package org.railbench.dsl.ide;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** A stretch of a text whose lines end in LF. */
public record Span(int offset, int length) {
    public static Span of(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }

    /** The whole text of a model object, without the comments before it. */
    public static Span of(EObject object) {
        return of(NodeModelUtils.findActualNodeFor(object));
    }

    public static Span of(Diagnostic diagnostic, SourceText source) {
        Location place = diagnostic.location();
        return new Span(source.offsetOf(place.line(), place.column()), place.length());
    }

    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public int end() {
        return offset + length;
    }

    /** A caret just after the last character still counts. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }
}
