package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.interlocking.ElementKind.POINT;
import static org.railbench.interlocking.ElementKind.SIGNAL;
import static org.railbench.interlocking.ElementKind.TRACK;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.DiagramEditor;
import org.railbench.ui.editor.RailEditor;

/** The layout editor beside the rest of the workbench. */
class DiagramEditsTest {
    private static final Key LOOP = new Key(TRACK, "2K");

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void editsThatOutrunTheAnalysisWaitForItAndNoneIsLost() throws Exception {
        Draughtsman user = Draughtsman.at(project, project.lhota());
        String original = user.text();
        Spot before = user.symbol(TRACK, "2K").corners().get(0);
        user.viewer().select(user.part(LOOP));
        user.diagram().live().replaceText(original + "// typed\n");
        IntStream.range(0, 3).forEach(step -> user.press(SWT.ARROW_DOWN));
        assertEquals(original + "// typed\n", user.text());
        user.settle();
        assertEquals(before.plus(0, 3), user.symbol(TRACK, "2K").corners().get(0));
        IntStream.range(0, 4).forEach(step -> user.run(ActionFactory.UNDO));
        assertEquals(original, user.text());
    }

    @Test
    void aWaitingEditIsDroppedWhenTheTextChangesOrIsBroken() throws Exception {
        Draughtsman user = Draughtsman.at(project, project.lhota());
        String typed = user.text() + "// typed\n";
        user.viewer().select(user.part(LOOP));
        user.press(SWT.DEL);
        user.diagram().live().replaceText(typed);
        user.settle();
        assertEquals(typed, user.text());
        assertEquals(
                "The last edit was not made, as the text changed meanwhile.",
                user.editor().message());

        user.diagram().live().replaceText(typed + "}");
        user.press(SWT.DEL);
        Ui.waitUntil("the edit is refused", () -> user.diagram().notice().contains("syntax error"));
        assertEquals(typed + "}", user.text());
    }

    @Test
    void aRenameReachesTheScenariosBesideTheStation() throws Exception {
        IFile scenarios = project.file("scenarios.rail", TestProject.example("lhota/scenarios.rail"));
        Draughtsman user = Draughtsman.at(project, project.lhota());
        IPropertySource properties =
                (IPropertySource) user.part(new Key(SIGNAL, "L1")).getAdapter(IPropertySource.class);
        properties.setPropertyValue("Name", "East1");
        user.settle();
        Ui.waitForJobs();
        RailEditor beside = (RailEditor) Ui.page().findEditor(new FileEditorInput(scenarios));
        String text = beside.viewer().getDocument().get();
        assertTrue(text.contains("request L-East1") && !text.contains("request L-L1"), text);
        assertSame(user.editor(), Ui.page().getActiveEditor());
    }

    @Test
    void aClickOnAWedgeSelectsThePointInASmallPlan() throws Exception {
        Draughtsman user = Draughtsman.at(project, project.lhota());
        for (int step = 0; step < 20 && user.diagram().scale().pixels() > 6; step++) {
            user.press('-');
        }
        user.settle();
        assertTrue(user.diagram().scale().pixels() <= 6);
        for (String name : List.of("1", "2")) {
            Spot wedge =
                    user.port(POINT, name, TrackPort.STRAIGHT).midwayTo(user.port(POINT, name, TrackPort.DIVERGING));
            user.click(wedge);
            assertEquals(List.of(user.part(new Key(POINT, name))), user.viewer().getSelectedEditParts());
        }
    }

    @Test
    void positionsThatTheTextHasOutgrownGiveWayUntilAnEditReplacesThem() throws Exception {
        Draughtsman user = Draughtsman.at(project, project.file("grown.rail", """
                station Grown {
                    line West
                    track 1K
                    track 2K
                    track 3K
                    line East
                    connect West -- 1K -- 2K -- 3K -- East
                    diagram {
                        line West at 0, 0
                        track 1K at 2, 0 to 12, 0
                        line East at 14, 0
                    }
                }
                """));
        assertTrue(user.editor().message().startsWith("Laid out automatically"));
        List<Spot> before = user.symbol(TRACK, "3K").corners();
        Spot free = before.get(0).plus(0, 8);
        user.take("Point").click(free);
        assertEquals("", user.editor().message());
        assertEquals(before, user.symbol(TRACK, "3K").corners());
        assertEquals(List.of(free), user.symbol(POINT, "1").corners());
    }

    @Test
    void theOutlineListsTheDiagramsStationAndSelectsInIt() throws Exception {
        Draughtsman user = new Draughtsman((DiagramEditor) project.open(project.lhota(), DiagramEditor.ID));
        user.settle();
        Tree tree = Widgets.ofView(IPageLayout.ID_OUTLINE).first(Tree.class);
        Ui.waitUntil("the outline is filled", () -> tree.getItemCount() > 0 && tree.isFocusControl());
        TreeItem signals = Arrays.stream(tree.getItem(0).getItems())
                .filter(group -> group.getText().startsWith("Signals"))
                .findFirst()
                .orElseThrow();
        Event event = new Event();
        event.item = signals;
        tree.notifyListeners(SWT.Expand, event);
        tree.setSelection(signals.getItem(1));
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(user.part(new Key(SIGNAL, "S"))), user.viewer().getSelectedEditParts());
    }
}
