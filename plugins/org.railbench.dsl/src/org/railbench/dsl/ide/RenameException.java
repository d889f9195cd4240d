package org.railbench.dsl.ide;

/** A rename that is refused, with the reason in words for the user. */
public final class RenameException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    RenameException(String reason) {
        super(reason);
    }
}
