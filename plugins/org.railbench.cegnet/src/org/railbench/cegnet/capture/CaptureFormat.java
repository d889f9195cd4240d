package org.railbench.cegnet.capture;

import java.io.IOException;
import java.util.Optional;

/** A file format for packets. */
interface CaptureFormat {
    /** Empty at the end of the file. */
    Optional<Packet> next() throws IOException;
}
