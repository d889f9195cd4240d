package org.railbench.cli;

/** The exit statuses, in the order of their codes. */
enum Status {
    SUCCESS,
    FAILED,
    WRONG_USAGE;

    static Status failedIf(boolean failed) {
        return failed ? FAILED : SUCCESS;
    }

    int code() {
        return ordinal();
    }
}
