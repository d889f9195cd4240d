package org.railbench.cegnet.capture;

import java.io.IOException;

/** A file is no capture, or stops being one. The message is a phrase for the user. */
public final class CaptureException extends IOException {
    private static final long serialVersionUID = 1L;

    CaptureException(String message) {
        super(message);
    }
}
