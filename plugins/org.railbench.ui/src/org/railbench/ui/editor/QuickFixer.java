package org.railbench.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.railbench.dsl.ide.Fix;
import org.railbench.dsl.ide.QuickFixes;

/** Offers the quick fixes for the caret's line. */
record QuickFixer(RailEditor editor) implements IQuickAssistProcessor {
    private record FixProposal(Snapshot snapshot, Fix fix) implements PlainProposal {
        @Override
        public void apply(IDocument document) {
            snapshot.apply(fix);
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int offset = context.getOffset();
        return editor.live()
                .flatMap(live -> Snapshot.compute(live, snapshot -> proposalsAt(snapshot, offset)))
                .orElse(new ICompletionProposal[0]);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation problem && new MarkerFixes().hasResolutions(problem.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return "There is no quick fix for this line.";
    }

    private static ICompletionProposal[] proposalsAt(Snapshot snapshot, int offset) {
        int line = snapshot.analysis().source().lineOf(snapshot.inSource(offset));
        return QuickFixes.onLines(snapshot.analysis(), line, line).stream()
                .map(fix -> new FixProposal(snapshot, fix))
                .toArray(ICompletionProposal[]::new);
    }
}
