package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.interlocking.ElementKind.LINE;
import static org.railbench.interlocking.ElementKind.POINT;
import static org.railbench.interlocking.ElementKind.SIGNAL;
import static org.railbench.interlocking.ElementKind.TRACK;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.dsl.edit.Property;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;
import org.railbench.model.rail.Kind;
import org.railbench.plan.Box;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.model.Light;
import org.railbench.ui.diagram.model.Lighting;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.ProblemMarkers;
import org.railbench.ui.document.Selections;

class DiagramTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void aPassingStationIsDrawnRoutedRepairedUndoneAndSigned() throws Exception {
        IFile file = project.file("Passing.rail", "");
        Draughtsman user = Draughtsman.at(project, file);
        drawTrack(user);
        drawSignals(user);
        user.pressButton("Derive Routes");
        assertEquals("Added 8 routes.", user.editor().message());
        assertEquals(
                List.of(), user.diagram().picture().orElseThrow().document().diagnostics());
        user.editor().doSave(new NullProgressMonitor());
        byte[] sound = Files.readAllBytes(file.getLocation().toPath());

        String good = user.text();
        String row = "route L -> L2 via V1, 2K points 1 diverging";
        assertTrue(good.contains(row), good);
        user.diagram().live().document().replace(good.indexOf(row) + row.indexOf("diverging"), 9, "straight");
        user.settle();
        String broken = user.text();
        assertTrue(user.part(new Key(SIGNAL, "L")).shapesFigure().isFlagged());
        Ui.waitForJobs();
        IMarker problem = file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0];
        IDE.getMarkerHelpRegistry().getResolutions(problem)[0].run(problem);
        user.settle();
        assertEquals(good, user.text());
        assertFalse(user.part(new Key(SIGNAL, "L")).shapesFigure().isFlagged());

        user.run(ActionFactory.UNDO);
        assertEquals(broken, user.text());
        // The break, the routes, six signals, six connections and six elements.
        int steps = 20;
        IntStream.range(0, steps).forEach(step -> user.run(ActionFactory.UNDO));
        assertEquals("", user.text());
        IntStream.range(1, steps).forEach(step -> user.run(ActionFactory.REDO));
        user.editor().doSave(new NullProgressMonitor());
        assertArrayEquals(sound, Files.readAllBytes(file.getLocation().toPath()));

        assertTrue(Generate.signed(project, file).endsWith("Passing.jar"));
    }

    private static void drawTrack(Draughtsman user) {
        user.take("Line").click(new Spot(7, 4));
        user.take("Track").drag(new Spot(16, 4), new Spot(28, 4));
        user.take("Track").drag(new Spot(16, 8), new Spot(28, 8));
        user.take("Line").click(new Spot(37, 4));
        user.take("Point").click(new Spot(10, 4));
        user.take("Point").click(new Spot(34, 4));
        user.take("Connect").drag(user.port(LINE, "Line1", TrackPort.A), user.port(POINT, "1", TrackPort.TIP));
        user.take("Connect").drag(user.port(LINE, "Line2", TrackPort.A), user.port(POINT, "2", TrackPort.TIP));
        user.take("Select").drag(user.port(POINT, "1", TrackPort.STRAIGHT), new Spot(16, 4));
        user.drag(user.port(POINT, "1", TrackPort.DIVERGING), new Spot(16, 8));
        user.drag(new Spot(28, 4), user.port(POINT, "2", TrackPort.STRAIGHT));
        user.drag(new Spot(28, 8), user.port(POINT, "2", TrackPort.DIVERGING));
    }

    private static void drawSignals(Draughtsman user) {
        user.take("Entry signal").click(new Spot(7, 5));
        user.take("Entry signal").click(new Spot(37, 3));
        for (Spot at : List.of(new Spot(28, 5), new Spot(28, 9), new Spot(16, 3), new Spot(16, 7))) {
            user.take("Exit signal").click(at);
        }
    }

    @Test
    void editsKeepTheLineEndsAndUndoToTheSameText() throws Exception {
        String original = TestProject.example("lhota/lhota.rail").replace("\n", "\r\n");
        Draughtsman user = Draughtsman.at(project, project.file("lhota.rail", original));
        Key track = new Key(TRACK, "2K");
        Spot middle = Box.around(user.symbol(TRACK, "2K").corners()).centre();
        user.drag(middle, middle.plus(0.2, 2.1));
        assertEquals(
                middle.plus(0, 2),
                Box.around(user.symbol(TRACK, "2K").corners()).centre());
        assertEquals(original.lines().count() + 4, user.text().split("\r\n").length);

        Spot joint = user.port(TRACK, "2K", TrackPort.A);
        user.drag(joint, joint.plus(3, 0));
        assertEquals(joint.plus(3, 0), user.port(TRACK, "2K", TrackPort.A));

        user.viewer().select(user.part(track));
        IPropertySource properties = (IPropertySource) user.part(track).getAdapter(IPropertySource.class);
        properties.setPropertyValue(Property.LENGTH, "350");
        user.settle();
        assertTrue(user.text().contains("track 2K length 350"));

        user.press(SWT.F2);
        Text name = new Widgets(user.viewer().getControl()).first(Text.class);
        name.setText("Loop");
        name.notifyListeners(SWT.DefaultSelection, new Event());
        user.settle();
        assertTrue(user.text().contains("via 1aK, Loop points"), user.text());

        user.press(SWT.DEL);
        user.settle();
        assertEquals(Optional.empty(), user.diagram().plan().symbol(new Key(TRACK, "Loop")));
        assertTrue(user.editor().isDirty());
        IntStream.range(0, 5).forEach(step -> user.run(ActionFactory.UNDO));
        assertEquals(original, user.text());
    }

    @Test
    void brokenTextKeepsTheLastPictureAndAChangeOnDiskIsShown() throws Exception {
        IFile file = project.lhota();
        Draughtsman user = Draughtsman.at(project, file);
        String good = user.text();
        Plan plan = user.diagram().plan();
        user.viewer().select(user.part(new Key(TRACK, "1K")));
        user.diagram().live().replaceText(good.replace("line LT", "line ="));
        Ui.waitUntil(
                "the diagram says that it is old", () -> user.editor().message().startsWith("Last good picture"));
        assertSame(plan, user.diagram().plan());
        user.press(SWT.DEL);
        assertTrue(user.text().contains("track 1K"));

        user.editor().doSave(new NullProgressMonitor());
        project.file("lhota.rail", good.replace("line ST", "line ST buffer Z"));
        Ui.waitUntil(
                "the buffer is drawn",
                () -> user.diagram()
                        .plan()
                        .symbol(new Key(ElementKind.BUFFER, "Z"))
                        .isPresent());
        assertFalse(user.editor().message().contains("syntax"));
    }

    @Test
    void aSelectionElsewhereIsShownAndARouteIsLitWithItsRivals() throws Exception {
        IFile file = project.lhota();
        Draughtsman user = Draughtsman.at(project, file);
        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.POINT, "2")));
        assertEquals(List.of(user.part(new Key(POINT, "2"))), user.viewer().getSelectedEditParts());

        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.ROUTE, "L-L2")));
        Lighting lighting = user.diagram().lighting();
        assertEquals(Optional.of(Light.ROUTE), lighting.of(new ElementEnd(POINT, "1", TrackPort.DIVERGING)));
        assertEquals(Optional.of(Light.CONFLICTING), lighting.of(new ElementEnd(POINT, "1", TrackPort.STRAIGHT)));
        assertEquals(Optional.empty(), lighting.of(new ElementEnd(POINT, "2", TrackPort.STRAIGHT)));
    }
}
