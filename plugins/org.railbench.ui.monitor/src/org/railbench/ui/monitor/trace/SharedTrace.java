package org.railbench.ui.monitor.trace;

import org.railbench.commissioning.trace.Trace;

/** The one trace of the workbench. Connections and the radio add to it, and the Bus Trace view shows it. */
public final class SharedTrace {
    private static final Trace TRACE = new Trace();

    private SharedTrace() {}

    public static Trace get() {
        return TRACE;
    }
}
