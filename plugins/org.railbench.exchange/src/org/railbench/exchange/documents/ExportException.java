package org.railbench.exchange.documents;

/** An export is refused, for the reason that the message gives the user. */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1L;

    ExportException(String message) {
        super(message);
    }
}
