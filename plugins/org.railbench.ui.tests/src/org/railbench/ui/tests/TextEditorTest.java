package org.railbench.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Renaming;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.document.ProblemMarkers;
import org.railbench.ui.document.Selections;
import org.railbench.ui.editor.NeighbourRenaming;
import org.railbench.ui.editor.RailEditor;

class TextEditorTest {
    private static final String GOOD = "2K points 1 diverging";
    private static final String BAD = "2K points 1 straight";

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void aMistakeIsMarkedAsItIsTypedAndRepairedByItsQuickFix() throws Exception {
        IFile file = project.lhota();
        RailEditor editor = open(file);
        LiveDocument live = editor.live().orElseThrow();
        String good = live.document().get();

        live.replaceText(good.replace(GOOD, BAD));
        Ui.waitForJobs();
        IMarker problem = errors(file).get(0);
        assertEquals("point-wrong", problem.getAttribute(ProblemMarkers.CODE));
        assertEquals(good.indexOf("1 diverging"), problem.getAttribute(IMarker.CHAR_START));

        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(problem)[0];
        assertEquals("Correct this row from the layout", fix.getLabel());
        fix.run(problem);
        Ui.waitForJobs();
        assertEquals(good, live.document().get());
        assertEquals(List.of(), errors(file));

        editor.getAction(ITextEditorActionConstants.UNDO).run();
        assertEquals(good.replace(GOOD, BAD), live.document().get());
    }

    @Test
    void theBuilderMarksAClosedFileAndDiscardedEditsLeaveNoMark() throws Exception {
        String good = TestProject.example("lhota/lhota.rail");
        IFile file = project.file("lhota.rail", good.replace(GOOD, BAD));
        Ui.waitUntil("the builder has marked the file", () -> errors(file).size() == 1);

        project.file("lhota.rail", good);
        Ui.waitUntil("the builder has cleared the file", () -> errors(file).isEmpty());

        open(file).live().orElseThrow().replaceText("station {");
        Ui.waitUntil("the edit is marked", () -> errors(file).size() == 1);
        Ui.page().closeAllEditors(false);
        Ui.waitUntil("the mark is gone", () -> errors(file).isEmpty());
    }

    @Test
    void aFileIsSavedInItsOwnEncodingAndLineEnds() throws Exception {
        String text = TestProject.example("lhota/lhota.rail").replace("Lhota", "Žďár");
        String changed = text.replace("speed 50", "speed 60\n    // Říčany");
        List<String> forms = List.of(
                "UTF-8",
                "+UTF-8",
                "windows-1250",
                "UTF-16LE",
                "+UTF-16LE",
                "UTF-16BE",
                "+UTF-16BE",
                "+UTF-32LE",
                "+UTF-32BE");
        for (String form : forms) {
            Charset charset = Charset.forName(form.replace("+", ""));
            String mark = form.startsWith("+") ? "\uFEFF" : "";
            IFile file = project.project().getFile(forms.indexOf(form) + ".rail");
            file.write((mark + text.replace("\n", "\r\n")).getBytes(charset), true, false, false, null);
            RailEditor editor = open(file);
            LiveDocument live = editor.live().orElseThrow();
            assertEquals(text, live.source().text(), form);

            live.replaceText(changed);
            editor.doSave(null);
            assertArrayEquals((mark + changed.replace("\n", "\r\n")).getBytes(charset), file.readAllBytes(), form);
        }
    }

    @Test
    void formattingIsOneStepOfUndo() throws Exception {
        String tidy = TestProject.example("lhota/lhota.rail");
        String untidy = tidy.replaceAll("(?m)^ +", "\t");
        RailEditor editor = open(project.file("lhota.rail", untidy));

        run(editor, "format");
        assertEquals(tidy, editor.viewer().getDocument().get());
        editor.getAction(ITextEditorActionConstants.UNDO).run();
        assertEquals(untidy, editor.viewer().getDocument().get());
    }

    @Test
    void theCaretGoesToDefinitionsAndFollowsOtherViews() throws Exception {
        String text = TestProject.example("lhota/lhota.rail").replace("\n", "\r\n");
        IFile file = project.file("lhota.rail", text);
        RailEditor editor = open(file);

        editor.selectAndReveal(text.indexOf(GOOD), 0);
        run(editor, "goToDefinition");
        assertEquals(new Point(text.indexOf("2K length"), 2), editor.viewer().getSelectedRange());

        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.ROUTE, "S-S2")));
        assertEquals("S -> S2", editor.viewer().getTextWidget().getSelectionText());
    }

    @Test
    void aNameInAScenarioLeadsIntoTheStationsFile() throws Exception {
        IFile station = project.lhota();
        String text = "scenario One for Lhota { expect signal S2 is stop }";
        RailEditor editor = open(project.file("scenarios.rail", text));
        editor.selectAndReveal(text.indexOf("S2"), 0);
        run(editor, "goToDefinition");

        RailEditor opened = (RailEditor) Ui.page().getActiveEditor();
        assertEquals(station, opened.live().orElseThrow().file());
        assertEquals(
                new Point(station.readString().indexOf("S2 exit"), 2),
                opened.viewer().getSelectedRange());
    }

    @Test
    void aRenameReachesTheScenariosBesideTheStation() throws Exception {
        IFile file = project.lhota();
        IFile scenarios = project.file("scenarios.rail", TestProject.example("lhota/scenarios.rail"));
        LiveDocument live = open(file).live().orElseThrow();
        RailDocument before = live.analyseNow();
        Named signal = new ElementSelection(file, "Lhota", Kind.SIGNAL, "L1")
                .in(before)
                .orElseThrow();

        live.replaceText(Renaming.rename(before, signal, "New"));
        NeighbourRenaming.follow(file, before, signal, "New");
        Ui.page().saveAllEditors(false);
        Ui.waitForJobs();
        assertTrue(scenarios.readString().contains("request L-New"));
        Ui.waitUntil("the scenarios are sound again", () -> errors(scenarios).isEmpty());
    }

    @Test
    void aChangeOnDiskReachesTheEditor() throws Exception {
        IFile file = project.lhota();
        LiveDocument live = open(file).live().orElseThrow();
        String broken = live.document().get().replace(GOOD, BAD);

        file.write(broken.getBytes(UTF_8), true, false, false, null);
        Ui.waitUntil("the mistake is marked", () -> errors(file).size() == 1);
        assertEquals(broken, live.document().get());
    }

    private RailEditor open(IFile file) throws CoreException {
        return (RailEditor) project.open(file, RailEditor.ID);
    }

    private static void run(RailEditor editor, String command) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand(RailEditor.ID + "." + command, null);
    }

    private static List<IMarker> errors(IFile file) {
        try {
            return Stream.of(file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                    .toList();
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }
}
