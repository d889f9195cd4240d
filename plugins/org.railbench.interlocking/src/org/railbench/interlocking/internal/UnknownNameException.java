package org.railbench.interlocking.internal;

/** A command or query names something that the station does not have. */
final class UnknownNameException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnknownNameException(String message) {
        super(message);
    }
}
