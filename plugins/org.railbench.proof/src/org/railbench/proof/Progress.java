package org.railbench.proof;

/** Follows a proof. Both methods are called several times a second, on the thread that asked for it. */
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    /** @param stage such as "pairs of routes"; each counts from 0 */
    void report(String stage, int done, int total);

    default boolean isCancelled() {
        return false;
    }
}
