package org.railbench.cli;

/** Ends a command with a sentence for the user. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final Status status;

    Refusal(Status status, String message) {
        super(message);
        this.status = status;
    }

    Status status() {
        return status;
    }
}
