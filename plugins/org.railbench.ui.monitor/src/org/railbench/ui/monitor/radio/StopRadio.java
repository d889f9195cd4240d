package org.railbench.ui.monitor.radio;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Ends the radio traffic in the trace, and frees its port. */
public final class StopRadio extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        RadioFeed.get().requestStop();
        return null;
    }
}
