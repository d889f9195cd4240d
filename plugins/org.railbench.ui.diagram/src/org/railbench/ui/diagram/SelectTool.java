package org.railbench.ui.diagram;

import org.eclipse.gef.tools.PanningSelectionTool;

/** Selects, moves and pans. */
public final class SelectTool extends PanningSelectionTool {
    /** The click that activates the editor also passes the focus around, which must not end the drag that it starts. */
    @Override
    protected boolean handleFocusLost() {
        return !getCurrentInput().isAnyButtonDown() && super.handleFocusLost();
    }
}
