package org.railbench.dsl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Reporter;

/** Collects findings and places them in the text. */
final class TextReporter implements Reporter {
    private final SourceText source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private int errors;

    TextReporter(SourceText source) {
        this(source, List.of());
    }

    /** Carries on from earlier findings, which do not count as its errors. */
    TextReporter(SourceText source, List<Diagnostic> earlier) {
        this.source = source;
        diagnostics.addAll(earlier);
    }

    @Override
    public void report(Check check, EObject object, EStructuralFeature feature, String message) {
        List<INode> nodes = feature == null ? List.of() : NodeModelUtils.findNodesForFeature(object, feature);
        INode node = nodes.isEmpty() ? NodeModelUtils.findActualNodeFor(object) : nodes.get(0);
        report(check, node.getOffset(), node.getLength(), message);
    }

    void report(Check check, int offset, int length, String message) {
        Diagnostic diagnostic = new Diagnostic(check, message, source.locate(offset, length));
        diagnostics.add(diagnostic);
        errors += diagnostic.isError() ? 1 : 0;
    }

    @Override
    public int lineOf(EObject object) {
        return source.lineOf(NodeModelUtils.findActualNodeFor(object).getOffset());
    }

    @Override
    public int errorCount() {
        return errors;
    }

    /** In the order of the text. */
    List<Diagnostic> diagnostics() {
        return diagnostics.stream()
                .sorted(Comparator.comparing(
                        Diagnostic::location,
                        Comparator.comparingInt(Location::line).thenComparingInt(Location::column)))
                .toList();
    }
}
