package org.railbench.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Fix;
import org.railbench.dsl.ide.QuickFixes;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.document.ProblemMarkers;

/** Offers the quick fixes in the Problems view. A fix is made in the editor, where it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(String checkedText, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            SafeRunner.run(() -> {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                RailEditor editor = (RailEditor) page.openEditor(
                        new FileEditorInput((IFile) marker.getResource()),
                        RailEditor.ID,
                        true,
                        IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
                IDE.gotoMarker(editor, marker);
                editor.live()
                        .filter(live -> live.source().text().equals(checkedText))
                        .ifPresent(live -> live.replaceText(Edit.apply(checkedText, fix.edits())));
            });
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return QuickFixes.mayFix(marker.getAttribute(ProblemMarkers.CODE, ""));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        LiveDocument live = LiveDocument.connect((IFile) marker.getResource());
        try {
            RailDocument analysis = live.analyseNow();
            return analysis.diagnostics().stream()
                    .filter(found -> found.location().line() == marker.getAttribute(IMarker.LINE_NUMBER, 0)
                            && found.message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
                    .limit(1)
                    .flatMap(found -> QuickFixes.of(analysis, found).stream())
                    .map(fix -> new Resolution(analysis.source().text(), fix))
                    .toArray(IMarkerResolution[]::new);
        } finally {
            live.close();
        }
    }
}
