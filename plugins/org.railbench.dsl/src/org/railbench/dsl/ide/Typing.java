package org.railbench.dsl.ide;

/** How the workbench paces its checks while someone types. */
public final class Typing {
    /** Long enough to skip the keystrokes of a burst, and too short to be seen. */
    public static final int PAUSE_MILLIS = 60;

    private Typing() {}
}
