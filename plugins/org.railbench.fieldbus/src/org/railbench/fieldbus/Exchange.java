package org.railbench.fieldbus;

/** One thing to ask of a module, and what to do with the answer. */
interface Exchange {
    RemoteModule module();

    /** Called for each attempt, just before it goes out. */
    Frame request(long now);

    void accepted(Frame reply, long askedAt);

    /** The module answered with an exception. */
    void refused();

    /** No usable reply came. */
    default void failed() {}
}
