package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.model.rail.Kind;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.document.Selections;
import org.railbench.ui.projects.Editors;

class TablesTest {
    private static final String ROUTES = "org.railbench.ui.routes";

    @RegisterExtension
    final TestProject project = new TestProject();

    private final List<String> published = new ArrayList<>();
    private final BiConsumer<Object, List<ElementSelection>> recorder = (source, selection) -> {
        published.clear();
        selection.forEach(one -> published.add(one.kind() + " " + one.name()));
    };
    private IFile file;

    @BeforeEach
    void openLhota() throws CoreException, IOException {
        file = project.lhota();
        project.open(file, Editors.TEXT);
        Selections.addListener(recorder);
    }

    @AfterEach
    void stopRecording() {
        Selections.removeListener(recorder);
    }

    @Test
    void filtersAndSortsTheRoutes() throws CoreException {
        Widgets view = show(ROUTES, "8 routes");
        Table table = view.first(Table.class);
        filter(view, "from:L");
        assertEquals(List.of("L-L1", "L-L2"), column(table, 0));
        filter(view, "1BK diverging");
        assertEquals(List.of("S-S2", "L2-ST"), column(table, 0));
        for (List<String> order : List.of(List.of("L2-ST", "S-S2"), List.of("S-S2", "L2-ST"))) {
            table.getColumn(0).notifyListeners(SWT.Selection, new Event());
            settle();
            assertEquals(order, column(table, 0));
        }
        table.getColumn(0).notifyListeners(SWT.Selection, new Event());
        filter(view, "");
    }

    @Test
    void theSelectionGoesBothWays() throws CoreException {
        Widgets view = show(ROUTES, "8 routes");
        Table table = view.first(Table.class);
        table.setSelection(new int[] {0, 2});
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("route L-L1", "route S-S1"), published);
        view.assertSays("L-L1 and S-S1 conflict: both use section 1K.");

        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.ROUTE, "S2-LT")));
        assertEquals("S2-LT", table.getSelection()[0].getText());
    }

    @Test
    void brokenTextKeepsTheLastTableAndSaysSo() throws CoreException {
        Widgets view = show(ROUTES, "8 routes");
        edit("route L -> L1", "route L ->->");
        waitFor(view, "Out of date");
        assertEquals(8, view.first(Table.class).getItemCount());
        edit("route L ->-> via 1aK, 1K points 1 straight", "route L -> L1 via 1aK, 1K points 1 diverging");
        waitFor(view, "may be wrong or incomplete");
        assertNotNull(view.first(Table.class).getItem(0).getImage());
        assertNull(view.first(Table.class).getItem(2).getImage());
        Ui.page().closeAllEditors(false);
        waitFor(view, "Open a station");
        assertEquals(0, view.first(Table.class).getItemCount());
    }

    @Test
    void theMatrixSaysWhy() throws CoreException {
        Widgets view = show("org.railbench.ui.conflicts", "8 routes, 14 conflicting pairs");
        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.ROUTE, "L-L1")));
        assertEquals(List.of("L-L2", "S-S1", "S1-LT", "S2-LT"), column(view.first(Table.class), 0));
        Control matrix = view.first(SashForm.class).getChildren()[0];
        for (String expected :
                List.of("L-L1 needs 1 straight", "both use section 1K", "L-L1 and S-S2 do not conflict")) {
            Event key = new Event();
            key.keyCode = SWT.ARROW_RIGHT;
            matrix.notifyListeners(SWT.KeyDown, key);
            view.assertSays(expected);
        }
        assertEquals(List.of("route L-L1", "route S-S2"), published);
    }

    @Test
    void theWiringShowsFreeAndDoubledPins() throws CoreException {
        Widgets view = show("org.railbench.ui.wiring", "3 modules, 30 pins used, 6 free");
        filter(view, "module:1 state:free");
        assertEquals(List.of("RA4", "RB0"), column(view.first(Table.class), 4));
        edit("point 1 straight 8", "point 1 straight 2");
        filter(view, "twice");
        waitFor(view, "1 shown");
        assertEquals(List.of("signal L, point 1"), column(view.first(Table.class), 7));
        filter(view, "");
    }

    @Test
    void aSelectionChoosesAmongAFilesStations() throws CoreException {
        Widgets view = show(ROUTES, "8 routes");
        edit("station Lhota", "station Empty {\n}\nstation Lhota");
        Ui.waitUntil("both stations are offered", () -> view.all(Combo.class).size() == 1);
        Combo stations = view.first(Combo.class);
        stations.select(stations.indexOf("Empty"));
        stations.notifyListeners(SWT.Selection, new Event());
        assertEquals(0, view.first(Table.class).getItemCount());

        Selections.publish(this, List.of(new ElementSelection(file, "Lhota", Kind.ROUTE, "S2-LT")));
        waitFor(view, "S2-LT conflicts with");
        assertEquals("Lhota", stations.getText());
    }

    private void edit(String from, String to) {
        LiveDocument live = LiveDocument.connect(file);
        live.replaceText(live.source().text().replace(from, to));
        live.close();
    }

    private static Widgets show(String id, String summary) throws CoreException {
        Widgets view = Widgets.ofView(id);
        waitFor(view, summary);
        settle();
        return view;
    }

    private static void waitFor(Widgets view, String words) {
        Ui.waitUntil("the view says " + words, () -> view.words().contains(words));
    }

    private static void filter(Widgets view, String words) {
        view.first(Text.class).setText(words);
        settle();
    }

    /** An analysis that ends starts a view's job in its turn. */
    private static void settle() {
        Ui.waitForJobs();
        Ui.waitForJobs();
    }

    private static List<String> column(Table table, int column) {
        return Arrays.stream(table.getItems()).map(item -> item.getText(column)).toList();
    }
}
