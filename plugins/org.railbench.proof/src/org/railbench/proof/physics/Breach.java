package org.railbench.proof.physics;

/**
 * A property that does not hold.
 *
 * @param subject the signal that promises too much, or the line without consent; empty for an accident
 */
public record Breach(Kind kind, String subject, String description) {
    /** How a breach can be seen in a simulation. */
    public enum Kind {
        ACCIDENT,
        PROMISE,
        CONSENT
    }

    static Breach accident(String description) {
        return new Breach(Kind.ACCIDENT, "", description);
    }
}
