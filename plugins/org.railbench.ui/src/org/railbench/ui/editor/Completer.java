package org.railbench.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.railbench.dsl.ide.Completion;
import org.railbench.dsl.text.SourceText;
import org.railbench.ui.document.Offsets;

/** Content assist. The platform calls it off the UI thread. */
record Completer(RailEditor editor) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return editor.live().stream()
                .flatMap(live -> {
                    SourceText source = live.source();
                    int caret = new Offsets(live.document(), source).inSource(offset);
                    return Completion.at(source, caret, editor.lastParsed()).stream();
                })
                .map(proposal ->
                        new WordProposal(proposal, offset - proposal.replaced().length()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
