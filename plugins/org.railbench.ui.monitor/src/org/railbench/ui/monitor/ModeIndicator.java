package org.railbench.ui.monitor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;

/** The mode in the window's tool bar, where it is in view in every perspective. */
public final class ModeIndicator extends WorkbenchWindowControlContribution {

    private static final int WIDTH = 230;
    /** A tool bar does not grow for its controls. */
    private static final int HEIGHT = 22;

    @Override
    protected Control createControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 0).applyTo(frame);
        Chip mode = new Chip(frame, SWT.CENTER);
        GridDataFactory.fillDefaults().hint(WIDTH, HEIGHT).applyTo(mode);
        CurrentConnection.get().watch(mode, () -> {
            Headline headline = Headline.of(CurrentConnection.get());
            // While the panel is out of sight, nothing else tells that data have stopped.
            if (headline.warning().isEmpty()) {
                mode.show(headline.mode(), "", headline.ground());
            } else {
                mode.show(headline.mode() + " ⚠", "", Headline.TROUBLE);
            }
        });
        return frame;
    }
}
