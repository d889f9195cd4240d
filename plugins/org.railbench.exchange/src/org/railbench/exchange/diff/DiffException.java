package org.railbench.exchange.diff;

/** Two versions cannot be compared, for the reason that the message gives the user. */
public final class DiffException extends Exception {
    private static final long serialVersionUID = 1L;

    DiffException(String message) {
        super(message);
    }
}
