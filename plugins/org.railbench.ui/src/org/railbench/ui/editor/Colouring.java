package org.railbench.ui.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.railbench.dsl.ide.Highlighting;
import org.railbench.dsl.ide.Span;

/** Colours the lines that an edit touches. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    static final String PARTITIONING = "org.railbench.ui.partitioning";

    private static final String COMMENT = "comment";
    private static final String QUOTED = "quoted";

    static final List<String> PARTITIONS = List.of(IDocument.DEFAULT_CONTENT_TYPE, COMMENT, QUOTED);

    private static final float DARK = 0.5f;

    private final ISourceViewer viewer;
    private IDocument document;

    private Colouring(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    /** Has the document keep track of its comments, so that a line can be coloured without reading those above. */
    static void partition(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned
                && partitioned.getDocumentPartitioner(PARTITIONING) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new MultiLineRule("/*", "*/", new Token(COMMENT), (char) 0, true),
                new EndOfLineRule("//", new Token(COMMENT)),
                new SingleLineRule("\"", "\"", new Token(QUOTED), '\\')
            });
            FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT, QUOTED});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
        }
    }

    static IPresentationReconciler reconcilerFor(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDocumentPartitioning(PARTITIONING);
        Colouring colouring = new Colouring(viewer);
        for (String partition : PARTITIONS) {
            reconciler.setDamager(colouring, partition);
            reconciler.setRepairer(colouring, partition);
        }
        if (!LanguageLoader.load().isDone()) {
            Display display = Display.getCurrent();
            LanguageLoader.load().thenRun(() -> display.asyncExec(colouring::colourAgain));
        }
        return reconciler;
    }

    private void colourAgain() {
        if (viewer.getTextWidget() != null) {
            viewer.invalidateTextPresentation();
        }
    }

    @Override
    public void setDocument(IDocument document) {
        this.document = document;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        try {
            int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
            IRegion last = document.getLineInformationOfOffset(
                    event.getOffset() + Objects.toString(event.getText(), "").length());
            return new Region(start, last.getOffset() + last.getLength() - start);
        } catch (BadLocationException gone) {
            return partition;
        }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Span whole = new Span(0, damage.getLength());
        List<Highlighting.Highlight> highlights =
                switch (damage.getType()) {
                    case COMMENT -> List.of(new Highlighting.Highlight(whole, Highlighting.Style.COMMENT));
                    case QUOTED -> List.of(new Highlighting.Highlight(whole, Highlighting.Style.QUOTED));
                    default -> LanguageLoader.load().isDone() ? Highlighting.of(textOf(damage)) : List.of();
                };
        boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < DARK;
        int done = 0;
        for (Highlighting.Highlight highlight : highlights) {
            Span span = highlight.span();
            presentation.addStyleRange(new StyleRange(damage.getOffset() + done, span.offset() - done, null, null));
            int font = highlight.style() == Highlighting.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
            presentation.addStyleRange(new StyleRange(
                    damage.getOffset() + span.offset(), span.length(), colourOf(highlight.style(), dark), null, font));
            done = span.end();
        }
        presentation.addStyleRange(new StyleRange(damage.getOffset() + done, whole.length() - done, null, null));
    }

    private String textOf(IRegion region) {
        try {
            return document.get(region.getOffset(), region.getLength());
        } catch (BadLocationException gone) {
            return "";
        }
    }

    private static Color colourOf(Highlighting.Style style, boolean dark) {
        return switch (style) {
            case KEYWORD -> dark ? new Color(130, 177, 255) : new Color(20, 66, 140);
            case VALUE -> dark ? new Color(240, 180, 110) : new Color(160, 80, 0);
            case QUOTED -> dark ? new Color(215, 160, 235) : new Color(125, 45, 150);
            case COMMENT -> dark ? new Color(135, 165, 140) : new Color(80, 120, 90);
        };
    }
}
