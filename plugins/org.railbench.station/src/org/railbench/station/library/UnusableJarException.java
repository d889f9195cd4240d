package org.railbench.station.library;

/** The signatures are good, but the library or manifest must not be used. */
public final class UnusableJarException extends Exception {
    private static final long serialVersionUID = 1L;

    UnusableJarException(String message) {
        super(message);
    }
}
