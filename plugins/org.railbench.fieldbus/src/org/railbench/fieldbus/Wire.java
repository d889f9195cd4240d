package org.railbench.fieldbus;

import java.io.IOException;

/** Carries characters to and from the bus, and keeps the time by which they are measured. */
public interface Wire extends Receiver {
    void write(byte[] characters) throws IOException;
}
