package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.editor.RailEditor;
import org.railbench.ui.projects.Editors;

/** The wizards that import, export, compare and prove. */
class ExchangeTest {
    private static final String SAVED_TABLES =
            "plugins/org.railbench.exchange/test/org/railbench/exchange/tables/saved";

    /** Small enough to be proved at once. */
    private static final String HALT = """
            station Halt {
                line A
                track K
                track M
                buffer Z
                connect A -- K -- M -- Z
                signal L entry from A to K
                route L -> Z via K, M
            }
            """;

    private static final String SIDING = """
            <railml xmlns="http://www.railml.org/schemas/2013" version="2.2"><infrastructure id="i"><tracks>
              <track id="t" name="1">
                <trackTopology>
                  <trackBegin id="b" pos="0"><openEnd id="West"/></trackBegin>
                  <trackEnd id="e" pos="900"><bufferStop id="Stop"/></trackEnd>
                </trackTopology>
                <ocsElements><signals><signal id="s" name="L" pos="300" dir="up" type="main"/></signals></ocsElements>
              </track>
            </tracks></infrastructure></railml>
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    private String lhota;

    @BeforeEach
    void readLhota() throws IOException {
        lhota = TestProject.example("lhota/lhota.rail");
    }

    @Test
    void aLayoutIsImportedOpenedAndReported() throws Exception {
        IFile layout = project.file("siding.railml", SIDING);
        Widgets wizard = Widgets.ofCommand("importLayout", "Import Layout")
                .enter(
                        "Layout:",
                        project.file("broken.railml", SIDING.replace("</tracks>", ""))
                                .getLocation())
                .click("Import")
                .assertSays("broken.railml, line ");
        assertFalse(Files.exists(project.folder().resolve("broken.rail")));
        wizard.click("< Back")
                .enter("Layout:", layout.getLocation())
                .enter("New file:", project.folder().resolve("siding.rail"))
                .enter("Station:", "Siding")
                .click("Import")
                .assertSays("Imported as siding.rail.")
                .assertSays("Read railML 2");
        assertFalse(wizard.click("< Back").button("Import").isEnabled());
        wizard.click("Cancel");
        IFile opened = Editors.activeFile(Ui.page()).orElseThrow();
        assertTrue(
                opened.readString().contains("station Siding {")
                        && opened.readString().contains("route L -> "),
                opened.readString());
    }

    @Test
    void aSpreadsheetsErrorIsShownByItsCellAndASoundTableIsOneEdit() throws Exception {
        String empty = lhota.replaceAll(" *route .*\n", "").replace("speed 50", "speed 40");
        RailEditor editor = edit("lhota.rail", empty);
        Path saved = Path.of(System.getProperty("railbench.root"), SAVED_TABLES);
        Widgets wizard = Widgets.ofCommand("importTable", "Import Table")
                .enter("Table:", saved.resolve("lhota.xlsx"))
                .click("Import")
                .assertSays("Error. Row 12, column G (Výhybky a poloha): Route S2-LT sets point 2 straight");
        assertFalse(editor.isDirty());
        wizard.click("< Back")
                .enter("Table:", saved.resolve("signs.xlsx"))
                .click("Import")
                .assertSays("8 new")
                .click("Close");
        LiveDocument live = editor.live().orElseThrow();
        assertTrue(live.source().text().contains("route S2 -> LT via 1aK, LT points 1 diverging"));
        live.undoManager().undo();
        assertEquals(empty, live.source().text());
    }

    @Test
    void exportsWhatIsOnTheScreenAndRefusesATableWithErrors() throws Exception {
        LiveDocument live = edit("lhota.rail", lhota).live().orElseThrow();
        live.replaceText(lhota.replace("station Lhota", "station Unsaved"));
        Widgets wizard = choose("Approval document (HTML)");
        wizard.all(Button.class).stream().filter(Button::getSelection).forEach(proof -> proof.setSelection(false));
        wizard.click("Export").assertSays("Exported Unsaved.").click("Close");
        assertTrue(project.project().getFile("lhota.html").readString().contains("Unsaved"));

        exportAs("Layout and routes (railML 3)").click("Close");
        assertTrue(project.project().getFile("lhota.xml").readString().contains("<railML"));

        exportAs("Wiring (CSV)").click("Close");
        assertTrue(project.project().getFile("lhota-wiring.csv").readString().contains("occupied"));

        live.replaceText(lhota.replace("1K points 1 straight", "1K points 1 diverging"));
        exportAs("Interlocking table (CSV)")
                .assertSays("Nothing was written")
                .assertSays("Error in lhota.rail")
                .click("Close");
        assertFalse(Files.exists(project.folder().resolve("lhota-routes.csv")));
    }

    @Test
    void aComparisonNamesTheChangeAndWhatToRetest() throws Exception {
        IFile old = project.file("old.rail", lhota);
        edit("new.rail", lhota.replace("point 1 straight 8 diverging 9", "point 1 straight 9 diverging 8"));
        Widgets.ofCommand("compare", "Compare")
                .enter("Earlier version:", old.getLocation())
                .click("Compare")
                .assertSays("module 1, to be flashed")
                .click("< Back")
                .enter(
                        "Later version:",
                        project.file("same.rail", "// A comment\n" + lhota).getLocation())
                .click("Compare")
                .assertSays("Nothing has changed.")
                .click("< Back")
                .enter("Later version:", project.folder().resolve("none.rail"))
                .click("Compare")
                .assertSays("no such file")
                .click("Close");
    }

    @Test
    void aProofShowsItsStatement() throws Exception {
        edit("halt.rail", HALT);
        Widgets.ofCommand("prove", "Prove")
                .click("Prove")
                .assertSays("Halt is proved safe")
                .assertSays("Assumed")
                .click("Close");
        assertEquals(List.of("halt.rail"), railFiles());
    }

    @Test
    void aViolationIsSavedInANewFileAndOpened() throws Exception {
        IFile kept = project.file("counterexample.rail", "// kept\n");
        edit("halt.rail", HALT.replace("via K, M", "via K"));
        Widgets.ofCommand("prove", "Prove")
                .click("Prove")
                .assertSays("not proved safe")
                .assertSays("Halt is unsafe")
                .click("Close");
        IFile opened = Editors.activeFile(Ui.page()).orElseThrow();
        assertEquals("counterexample-2.rail", opened.getName());
        assertTrue(opened.readString().contains(" for Halt {"));
        assertEquals("// kept\n", kept.readString());
    }

    @Test
    void aCancelledProofProvesNothing(@TempDir Path disk) throws Exception {
        Widgets wizard = Widgets.ofCommand("prove", "Prove");
        wizard.enter("Station's file:", wizard.cancelOnReading(disk, lhota)).click("Prove");
        wizard.assertSays("not proved safe").assertSays("ancelled").click("Close");
    }

    @Test
    void aFileWithoutAStationIsToldSo() throws Exception {
        edit("radio.rail", TestProject.example("radio/radio.rail"));
        Widgets.ofCommand("prove", "Prove")
                .click("Prove")
                .assertSays("radio.rail holds no station.")
                .click("Close");
    }

    private RailEditor edit(String name, String text) throws CoreException {
        return (RailEditor) project.open(project.file(name, text), Editors.TEXT);
    }

    private static Widgets exportAs(String format) throws CommandException {
        return choose(format).click("Export");
    }

    private static Widgets choose(String format) throws CommandException {
        Widgets wizard = Widgets.ofCommand("export", "Export");
        Combo formats = wizard.first(Combo.class);
        formats.select(formats.indexOf(format));
        formats.notifyListeners(SWT.Selection, new Event());
        return wizard;
    }

    private List<String> railFiles() {
        return List.of(project.folder().toFile().list((folder, name) -> name.endsWith(".rail")));
    }
}
