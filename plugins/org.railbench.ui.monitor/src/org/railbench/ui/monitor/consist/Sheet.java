package org.railbench.ui.monitor.consist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that is brought up to date in place, so that it neither flickers nor loses its scroll position. */
final class Sheet {
    /** How a row stands out. */
    enum Look {
        PLAIN,
        HEADING,
        FAULT
    }

    record Column(String heading, int width) {}

    record Row(Look look, List<String> cells) {
        Row(Look look, Object... cells) {
            this(look, Stream.of(cells).map(String::valueOf).toList());
        }
    }

    private final Table table;
    private List<Row> shown = List.of();

    Sheet(Composite parent, Column... columns) {
        table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (Column column : columns) {
            TableColumn added = new TableColumn(table, SWT.LEFT);
            added.setText(column.heading());
            added.setWidth(column.width());
        }
    }

    Control control() {
        return table;
    }

    void title(String firstHeading) {
        if (!table.getColumn(0).getText().equals(firstHeading)) {
            table.getColumn(0).setText(firstHeading);
        }
    }

    void show(List<Row> rows) {
        if (table.getItemCount() != rows.size()) {
            table.setItemCount(rows.size());
        }
        for (int index = 0; index < rows.size(); index++) {
            if (index >= shown.size() || !rows.get(index).equals(shown.get(index))) {
                fill(table.getItem(index), rows.get(index));
            }
        }
        shown = rows;
    }

    private void fill(TableItem item, Row row) {
        for (int column = 0; column < table.getColumnCount(); column++) {
            item.setText(column, column < row.cells().size() ? row.cells().get(column) : "");
        }
        item.setForeground(row.look() == Look.FAULT ? CarPainter.FAULT : null);
        item.setFont(
                row.look() == Look.HEADING
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                        : null);
    }
}
