package org.railbench.proof.physics;

/**
 * A property that does not hold.
 *
 * @param signal the one that promises too much; empty for an accident
 * @param line the one without consent, if that is the fault; otherwise empty
 */
public record Breach(Kind kind, String signal, String line, String description) {
    /** How a breach can be seen in a simulation. */
    public enum Kind {
        ACCIDENT,
        PROMISE,
        CONSENT
    }

    static Breach accident(String description) {
        return new Breach(Kind.ACCIDENT, "", "", description);
    }
}
