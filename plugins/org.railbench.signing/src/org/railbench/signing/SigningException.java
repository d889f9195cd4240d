package org.railbench.signing;

/** A refusal. The message gives the cause and what to do, in sentences fit to show to the user. */
public final class SigningException extends Exception {
    private static final long serialVersionUID = 1L;

    SigningException(String message) {
        this(message, null);
    }

    SigningException(String message, Throwable cause) {
        super(Wording.printable(message), cause);
    }
}
