package org.railbench.ui.editor;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.widgets.Display;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Explanations;
import org.railbench.dsl.ide.Span;

/** Tells what is wrong under the mouse, and then what stands there. The platform calls it off the UI thread. */
record Hover(RailEditor editor) implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int WIDEST = 100;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return editor.current()
                .flatMap(snapshot -> snapshot.subjectAt(offset).map(subject -> snapshot.inDocument(subject.span())))
                .orElse(new Region(offset, 0));
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return editor.live()
                .map(Snapshot::of)
                .map(snapshot -> textAt(snapshot, region))
                .filter(text -> !text.isEmpty())
                .orElse(null);
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, (String) null, new TitleInBold());
    }

    private static String textAt(Snapshot snapshot, IRegion region) {
        RailDocument analysis = snapshot.analysis();
        int offset = snapshot.inSource(region.getOffset());
        Stream<String> problems = analysis.diagnostics().stream()
                .filter(found -> Span.of(found, analysis.source()).touches(offset))
                .map(found -> "%s: %s\n%s"
                        .formatted(
                                found.isError() ? "Error" : "Warning",
                                found.check().code(),
                                WordUtils.wrap(found.message(), WIDEST, "\n", true)));
        return Stream.concat(problems, Explanations.at(analysis, offset).map(Explanations.Explanation::text).stream())
                .collect(Collectors.joining("\n\n"));
    }

    /** Sets the first line of each paragraph in bold, and reads nothing in the text as markup. */
    private static final class TitleInBold
            implements DefaultInformationControl.IInformationPresenter,
                    DefaultInformationControl.IInformationPresenterExtension {
        @Override
        public String updatePresentation(
                Drawable drawable, String text, TextPresentation presentation, int width, int height) {
            Pattern.compile("(?:\\A|(?<=\n\n)).+")
                    .matcher(text)
                    .results()
                    .forEach(title -> presentation.addStyleRange(
                            new StyleRange(title.start(), title.group().length(), null, null, SWT.BOLD)));
            return text;
        }

        @Deprecated
        @Override
        public String updatePresentation(
                Display display, String text, TextPresentation presentation, int width, int height) {
            return updatePresentation((Drawable) display, text, presentation, width, height);
        }
    }
}
