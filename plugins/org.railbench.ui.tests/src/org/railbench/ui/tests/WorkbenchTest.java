package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.editor.RailEditor;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.projects.FolderOpener;
import org.railbench.ui.projects.Projects;
import org.railbench.ui.projects.ProjectsView;

class WorkbenchTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @TempDir
    Path disk;

    @AfterEach
    void closeProjects() throws CoreException, IOException {
        Ui.page().closeAllEditors(false);
        for (IResource open : Projects.holder().members()) {
            if (open.getLocation().toPath().startsWith(disk.toRealPath())) {
                open.delete(true, null);
            }
        }
    }

    @Test
    void aNewProjectIsAFolderWithOneStation() throws CommandException, IOException {
        Widgets wizard = Widgets.ofCommand("newProject", "New Project").enter("Create in:", disk);
        assertFalse(wizard.enter("Project name:", "../up").button("Create").isEnabled());
        wizard.enter("Project name:", "Nova Ves").click("Create");
        waitForTitle("nova ves.rail - Railbench");
        assertEquals(
                List.of("nova ves.rail"),
                List.of(disk.resolve("Nova Ves").toFile().list()));
        assertEquals(
                "language 1\n\nstation \"Nova Ves\" {\n}\n", Files.readString(disk.resolve("Nova Ves/nova ves.rail")));

        wizard = Widgets.ofCommand("newStation", "New Station");
        assertFalse(wizard.enter("Station name:", "Nova Ves").button("Create").isEnabled());
        wizard.enter("Station name:", "x".repeat(201)).click("Create").assertSays("at most 200 characters");
        wizard.enter("Station name:", "Halt").click("Create");
        waitForTitle("halt.rail - Railbench");
        assertEquals(2, disk.resolve("Nova Ves").toFile().list().length);
    }

    @Test
    void theExamplesAreThoseOfTheSources() throws CommandException, IOException {
        Widgets wizard =
                Widgets.ofCommand("newExample", "New Project from Example").enter("Create in:", disk);
        assertTrue(Arrays.stream(wizard.first(Table.class).getItems())
                .anyMatch(item -> item.getText().equals("junction")));
        wizard.assertSays("lhota").click("Create");
        waitForTitle("lhota.rail - Railbench");
        assertEquals(TestProject.example("lhota/lhota.rail"), Files.readString(disk.resolve("lhota/lhota.rail")));
    }

    @Test
    void anExampleWithoutAStationOpensAsTextAlone() throws CommandException {
        Widgets wizard =
                Widgets.ofCommand("newExample", "New Project from Example").enter("Create in:", disk);
        Table examples = wizard.first(Table.class);
        List<String> names =
                Arrays.stream(examples.getItems()).map(TableItem::getText).toList();
        assertTrue(names.containsAll(List.of("radio", "lf2-brno", "gt6-berlin")), names::toString);
        Event choice = new Event();
        choice.item = examples.getItem(names.indexOf("radio"));
        examples.notifyListeners(SWT.Selection, choice);
        wizard.click("Create");
        waitForTitle("radio.rail - Railbench");
        assertEquals(1, Ui.page().getEditorReferences().length);
    }

    @Test
    void aProjectWearsABadgeForAsLongAsAFileHasAnError() throws IOException, CoreException {
        String sound = TestProject.example("lhota/lhota.rail");
        Files.writeString(disk.resolve("lhota.rail"), sound);
        FolderOpener.open(disk, Ui.page());
        waitForTitle("lhota.rail - Railbench");
        LiveDocument live = ((RailEditor) Ui.page().getActiveEditor()).live().orElseThrow();
        TreeItem folder = Widgets.ofView(ProjectsView.ID)
                .first(Tree.class)
                .getSelection()[0]
                .getParentItem();
        byte[] plain = folder.getImage().getImageData().data;
        live.replaceText(sound + "}");
        Ui.waitUntil(
                "the badge is there",
                () -> !Arrays.equals(plain, folder.getImage().getImageData().data));
        live.replaceText(sound);
        Ui.waitUntil(
                "the badge is gone",
                () -> Arrays.equals(plain, folder.getImage().getImageData().data));
    }

    @Test
    void aFolderOpensInPlaceAndOnlyOnce() throws IOException, CoreException {
        Path file = Files.writeString(disk.resolve("b.rail"), TestProject.example("lhota/lhota.rail"));
        Files.writeString(disk.resolve("a.rail"), "// no station here\n");
        int before = Projects.holder().members().length;
        for (Path path : List.of(disk, file)) {
            FolderOpener.open(path, Ui.page());
            Ui.waitForJobs();
        }
        waitForTitle("b.rail - Railbench");
        assertEquals(
                file.toRealPath(),
                Editors.activeFile(Ui.page()).orElseThrow().getLocation().toPath());
        assertEquals(before + 1, Projects.holder().members().length);
        assertEquals(2, disk.toFile().list().length);
    }

    @Test
    void textAndDiagramOpenSideBySide() throws CoreException, IOException {
        IFile lhota = project.lhota();
        for (IFile file : List.of(lhota, project.file("other.rail", "station Other {\n}\n"))) {
            Editors.open(Ui.page(), file);
            Ui.waitForJobs();
            Rectangle text = boundsOf(file, Editors.TEXT);
            Rectangle diagram = boundsOf(file, Editors.DIAGRAM);
            assertTrue(text.width > 0 && text.x + text.width <= diagram.x, text + " is not left of " + diagram);
        }
        IEditorPart text = project.open(lhota, Editors.TEXT);
        Ui.flush();
        assertTrue(boundsOf(lhota, Editors.DIAGRAM).width > 0);
        assertEquals(text, Ui.page().getActivePart());
    }

    private static Rectangle boundsOf(IFile file, String id) {
        IEditorPart editor = Ui.page()
                .findEditors(new FileEditorInput(file), id, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT)[0]
                .getEditor(false);
        assertTrue(Ui.page().isPartVisible(editor), id + " is covered");
        Control control = (Control) editor.getSite().getService(MPart.class).getWidget();
        return control.getDisplay().map(control.getParent(), null, control.getBounds());
    }

    private static void waitForTitle(String title) {
        Ui.waitUntil(
                "the title is " + title,
                () -> Ui.page().getWorkbenchWindow().getShell().getText().equals(title));
    }
}
