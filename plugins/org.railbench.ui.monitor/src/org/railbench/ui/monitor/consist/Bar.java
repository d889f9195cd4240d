package org.railbench.ui.monitor.consist;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of controls that can be hidden. */
final class Bar {
    private final Composite row;

    Bar(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(0)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    }

    /** Adds a control, which takes the spare width if it is to {@code stretch}. */
    <T extends Control> T add(Function<Composite, T> make, boolean stretch) {
        ((GridLayout) row.getLayout()).numColumns++;
        T control = make.apply(row);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(stretch, false)
                .applyTo(control);
        return control;
    }

    Button button(String label, String tip, Runnable action) {
        Button button = add(parent -> new Button(parent, SWT.PUSH), false);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    static void relabel(Button button, String label) {
        if (!button.getText().equals(label)) {
            button.setText(label);
            button.requestLayout();
        }
    }

    void reveal(boolean shown) {
        if (row.getVisible() != shown) {
            row.setVisible(shown);
            ((GridData) row.getLayoutData()).exclude = !shown;
            row.requestLayout();
        }
    }
}
