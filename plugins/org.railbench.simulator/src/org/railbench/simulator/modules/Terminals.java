package org.railbench.simulator.modules;

import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PinRole;

/** The field side of a station's modules: what the equipment sees of them, and what it tells them. */
public interface Terminals {
    /** What a driver reads from the signal. A group signal's proceed aspect is for the member that was cleared. */
    Aspect shown(String signal);

    /** Whether the output for a coil, a level crossing or a consent request is driven; false if it is not wired. */
    boolean isDriven(ElementKind kind, String element, PinRole role);

    /** Opens or closes a contact. One that is not wired is passed over. */
    void setContact(ElementKind kind, String element, PinRole role, boolean active);

    /** Lets time pass, in nanoseconds since power-up. */
    void advanceTo(long nanos);
}
