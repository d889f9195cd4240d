package org.railbench.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Point;
import org.railbench.dsl.ide.Completion;

/** A keyword or name in the list, which stays on offer for as long as what is typed fits it. */
record WordProposal(Completion.Proposal proposal, int start)
        implements PlainProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    @Override
    public void apply(IDocument document) {
        replace(document, start + proposal.replaced().length());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        replace(viewer.getDocument(), offset);
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= start && Completion.fits(proposal.text(), document.get(start, offset - start));
        } catch (BadLocationException gone) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(start + proposal.text().length(), 0);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.text()).append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview.
    }

    private void replace(IDocument document, int end) {
        try {
            document.replace(start, end - start, proposal.text());
        } catch (BadLocationException gone) {
            throw new IllegalStateException(gone);
        }
    }
}
