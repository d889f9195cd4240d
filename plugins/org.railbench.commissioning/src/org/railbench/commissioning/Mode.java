package org.railbench.commissioning;

/** How much a connection may do on the bus. */
public enum Mode {
    LISTEN("Listen", "never transmits"),
    READ("Read", "polls, and never writes"),
    CONTROL("Control", "drives signals and points");

    private final String word;
    private final String promise;

    Mode(String word, String promise) {
        this.word = word;
        this.promise = promise;
    }

    /** A few words on what the mode does, to follow its name. */
    public String promise() {
        return promise;
    }

    @Override
    public String toString() {
        return word;
    }
}
