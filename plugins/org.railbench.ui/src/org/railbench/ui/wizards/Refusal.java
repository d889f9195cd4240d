package org.railbench.ui.wizards;

/** A reason, in the user's words, why a wizard cannot do what was asked. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
