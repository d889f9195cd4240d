package org.railbench.ui.tables;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Shows a grid. Only the lines in sight are given to the widget. */
final class GridTable {
    private static final int WIDEST = 420;
    private static final int PADDING = 22;

    private final Table table;
    private final Runnable onSort;
    private List<Grid.Line> lines = List.of();
    private List<String> measured = List.of();
    private volatile Grid.Order order = Grid.Order.AS_WRITTEN;

    GridTable(Composite parent, Runnable onSort, Consumer<List<Grid.Line>> onSelect, Runnable onOpen) {
        this.onSort = onSort;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        whenInSight(table, (item, index) -> fill(item, lines.get(index)));
        table.addListener(SWT.Selection, event -> onSelect.accept(selected()));
        table.addListener(SWT.DefaultSelection, event -> onOpen.run());
    }

    /** Has the items of a virtual table filled as they come into sight. */
    static void whenInSight(Table table, BiConsumer<TableItem, Integer> filler) {
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for the items that it is removing, which have no index.
            if (event.index >= 0) {
                filler.accept((TableItem) event.item, event.index);
            }
        });
    }

    Control control() {
        return table;
    }

    /** Sorts and measures on the caller's thread, and returns what is left for the UI thread. */
    Runnable prepare(Grid whole, Grid filtered) {
        List<Grid.Line> sorted = filtered.sorted(order).lines();
        List<String> longest = whole.longestCells();
        return () -> {
            layOutColumns(whole.headings(), longest);
            show(sorted);
        };
    }

    void show(List<Grid.Line> newLines) {
        table.deselectAll();
        table.setItemCount(Math.min(lines.size(), newLines.size()));
        lines = newLines;
        table.clearAll();
        table.setItemCount(lines.size());
    }

    List<Grid.Line> selected() {
        return Arrays.stream(table.getSelectionIndices()).mapToObj(lines::get).toList();
    }

    void select(List<Subject> subjects) {
        Set<Subject> wanted = new HashSet<>(subjects);
        table.setSelection(IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).subjects().stream().anyMatch(wanted::contains))
                .toArray());
    }

    private void layOutColumns(List<String> headings, List<String> longest) {
        for (int index = table.getColumnCount(); index < headings.size(); index++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(headings.get(index));
            column.addListener(SWT.Selection, event -> sortBy(column));
        }
        // A width that the user has set stays until the column's content changes.
        GC gc = new GC(table);
        for (int index = 0; index < longest.size(); index++) {
            if (measured.isEmpty() || !measured.get(index).equals(longest.get(index))) {
                int width = Math.max(
                        gc.textExtent(longest.get(index)).x, gc.textExtent(headings.get(index)).x + PADDING / 2);
                // A column with nothing in it would only push the others out of sight.
                boolean unused = index > 0 && longest.get(index).isEmpty();
                table.getColumn(index).setWidth(unused ? 0 : Math.min(WIDEST, width + (index == 0 ? 2 : 1) * PADDING));
            }
        }
        gc.dispose();
        measured = longest;
    }

    private void sortBy(TableColumn column) {
        order = order.after(table.indexOf(column));
        table.setSortColumn(order.column() < 0 ? null : column);
        table.setSortDirection(order.descending() ? SWT.DOWN : SWT.UP);
        onSort.run();
    }

    private void fill(TableItem item, Grid.Line line) {
        item.setText(line.cells().toArray(String[]::new));
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        switch (line.look()) {
            case FREE -> item.setForeground(table.getDisplay().getSystemColor(SWT.COLOR_DARK_GREEN));
            case WARNING -> item.setImage(images.getImage(ISharedImages.IMG_OBJS_WARN_TSK));
            case WRONG -> item.setImage(images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
            case PLAIN -> item.setForeground(null);
        }
    }
}
