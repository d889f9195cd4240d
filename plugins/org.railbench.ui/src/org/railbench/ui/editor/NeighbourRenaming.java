package org.railbench.ui.editor;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Renaming;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.rail.Named;
import org.railbench.ui.document.LiveDocument;

/** Carries a rename into the scenarios of the same folder. A file that changes is opened, and left unsaved. */
public final class NeighbourRenaming {
    private NeighbourRenaming() {}

    /** @param before the analysis of the station's file that the target is from */
    public static void follow(IFile file, RailDocument before, Named target, String newName) throws CoreException {
        for (IResource member : file.getParent().members()) {
            if (member instanceof IFile other
                    && !other.equals(file)
                    && "rail".equalsIgnoreCase(other.getFileExtension())) {
                LiveDocument live = LiveDocument.connect(other);
                try {
                    follow(live, source -> Renaming.beside(before, target, newName, source));
                } finally {
                    live.close();
                }
            }
        }
    }

    private static void follow(LiveDocument live, Function<SourceText, List<Edit>> renaming) throws CoreException {
        SourceText source = live.source();
        List<Edit> edits =
                Snapshot.compute(live, unused -> renaming.apply(source)).orElse(List.of());
        if (!edits.isEmpty()) {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
            IEditorPart renamedIn = page.getActiveEditor();
            IDE.openEditor(page, live.file(), RailEditor.ID, false);
            live.replaceText(Edit.apply(source.text(), edits));
            page.activate(renamedIn);
        }
    }
}
