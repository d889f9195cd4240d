package org.railbench.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Span;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.document.Offsets;

/** The text editor for .rail files. */
public final class RailEditor extends TextEditor {
    public static final String ID = "org.railbench.ui.textEditor";

    private final Consumer<RailDocument> analysisListener = this::analysed;
    private volatile LiveDocument live;
    private volatile RailDocument lastParsed;
    private Folds folds;
    private CaretLink caretLink;
    private OutlinePage outline;

    /** Empty for a file outside the workspace, which is only highlighted. */
    public Optional<LiveDocument> live() {
        return Optional.ofNullable(live);
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    /** The newest analysis whose text could be parsed. */
    Optional<RailDocument> lastParsed() {
        return Optional.ofNullable(lastParsed);
    }

    /** The analysis of the present text, if it is there without waiting. */
    Optional<Snapshot> current() {
        return live().filter(LiveDocument::isCurrent).map(Snapshot::of);
    }

    int caret() {
        return viewer().getSelectedRange().x;
    }

    void tell(String message) {
        setStatusLineErrorMessage(message);
    }

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setSourceViewerConfiguration(new ViewerConfiguration(this, getPreferenceStore()));
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {ID + ".context"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        disconnect();
        IFile file = input == null ? null : input.getAdapter(IFile.class);
        if (file != null) {
            live = LiveDocument.connect(file);
            live.addListener(analysisListener);
        }
        if (input != null) {
            Colouring.partition(getDocumentProvider().getDocument(input));
        }
        if (getSourceViewer() != null) {
            getSourceViewer().invalidateTextPresentation();
        }
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer = new ProjectionViewer(parent, ruler, fOverviewRuler, isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        folds = new Folds(viewer);
        caretLink = new CaretLink(this);
        current().ifPresent(snapshot -> analysed(snapshot.analysis()));
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        ContextMenu.fill(menu, this);
    }

    @Override
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.QUICK_ASSIST);
    }

    /** Otherwise the platform adds its menus for version control. */
    @Override
    protected boolean isEditorInputIncludedInContextMenu() {
        return false;
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    protected boolean isLineNumberRulerVisible() {
        return true;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        if (outline == null || outline.isDisposed()) {
            outline = new OutlinePage(this::lastParsed, this::reveal);
        }
        return type.cast(outline);
    }

    @Override
    public void dispose() {
        if (caretLink != null) {
            caretLink.dispose();
        }
        disconnect();
        super.dispose();
    }

    private void reveal(RailDocument analysis, Span span) {
        live().map(open -> new Offsets(open.document(), analysis.source()).inDocument(span))
                .ifPresent(name -> selectAndReveal(name.getOffset(), name.getLength()));
    }

    private void analysed(RailDocument analysis) {
        if (analysis.model().isPresent()) {
            lastParsed = analysis;
        }
        if (folds != null) {
            folds.update(analysis.source());
            caretLink.markOccurrences();
        }
        if (outline != null) {
            outline.update();
        }
    }

    private void disconnect() {
        if (live != null) {
            live.removeListener(analysisListener);
            live.close();
            live = null;
        }
    }
}
