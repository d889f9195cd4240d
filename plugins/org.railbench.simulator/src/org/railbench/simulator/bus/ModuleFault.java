package org.railbench.simulator.bus;

/** What can be wrong with a module's side of the bus. */
public enum ModuleFault {
    NONE,
    /** It neither hears nor answers, as with a cut cable, so its watchdog runs out. */
    SILENT,
    /** It carries requests out, but its replies are corrupt. */
    GARBAGE,
    /** It carries requests out, but answers after the time-out. */
    DELAY
}
