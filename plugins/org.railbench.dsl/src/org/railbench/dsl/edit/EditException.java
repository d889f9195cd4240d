package org.railbench.dsl.edit;

/** An edit that is refused, with the reason in words for the user. */
public final class EditException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public EditException(String reason) {
        super(reason);
    }
}
