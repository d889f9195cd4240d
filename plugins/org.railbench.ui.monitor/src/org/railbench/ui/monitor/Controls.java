package org.railbench.ui.monitor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Makes the widgets that the panel and its neighbours have in common. */
public final class Controls {

    private Controls() {}

    /** A row across the top or bottom of a view. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(4, 4)
                .spacing(4, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    public static Button button(Composite parent, String label, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A table that fills the view. Its last column takes the width that the others leave. */
    public static Table table(Composite parent, int style, List<String> headings, int... widths) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Table table = new Table(frame, SWT.FULL_SELECTION | SWT.SINGLE | style);
        table.setHeaderVisible(true);
        for (int index = 0; index < headings.size(); index++) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(headings.get(index));
            layout.setColumnData(
                    column, index < widths.length ? new ColumnPixelData(widths[index]) : new ColumnWeightData(1, 120));
        }
        return table;
    }

    /** Changes the items only if they differ, so that an open list is not closed under the pointer. */
    public static void offer(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (selected != combo.getSelectionIndex()) {
            combo.select(selected);
        }
    }
}
