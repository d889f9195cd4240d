package org.railbench.ui.tables;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.railbench.dsl.RailDocument;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.projects.Editors;

/** Follows the .rail file of the active editor, and tells of each new analysis of it. */
public final class ActiveDocument implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable onOtherFile;
    private final Consumer<RailDocument> onAnalysis;
    private LiveDocument live;

    public ActiveDocument(IWorkbenchPage page, Runnable onOtherFile, Consumer<RailDocument> onAnalysis) {
        this.page = page;
        this.onOtherFile = onOtherFile;
        this.onAnalysis = onAnalysis;
    }

    public void start() {
        page.addPartListener(this);
        follow();
    }

    public void stop() {
        page.removePartListener(this);
        disconnect();
    }

    public Optional<IFile> file() {
        return Optional.ofNullable(live).map(LiveDocument::file);
    }

    public Optional<RailDocument> latest() {
        return Optional.ofNullable(live).flatMap(LiveDocument::latest);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow();
    }

    /** The page still counts the closing editor as its active one. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(() -> {
            if (live != null) {
                follow();
            }
        });
    }

    private void follow() {
        Optional<IFile> wanted =
                Editors.activeFile(page).filter(Editors::isRailFile).filter(IFile::exists);
        if (!wanted.equals(file())) {
            disconnect();
            wanted.ifPresent(file -> {
                live = LiveDocument.connect(file);
                live.addListener(onAnalysis);
            });
            onOtherFile.run();
        }
    }

    private void disconnect() {
        if (live != null) {
            live.removeListener(onAnalysis);
            live.close();
            live = null;
        }
    }
}
