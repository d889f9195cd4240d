package org.railbench.commissioning;

import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Station;

/**
 * A serial port and its settings.
 *
 * @param framing data bits, parity and stop bits, such as 8N1
 */
public record Port(String device, int baud, String framing) {
    public Port {
        if (baud <= 0 || !framing.matches("[78][NEO][12]")) {
            throw new IllegalArgumentException("A port cannot be set to " + baud + " Bd " + framing + ".");
        }
    }

    /** With the settings of the station's bus. */
    public static Port of(String device, Station station) {
        Bus bus = station.infrastructure().wiring().bus();
        return new Port(device, bus.baud(), bus.framing());
    }

    @Override
    public String toString() {
        return device + ", " + baud + " Bd " + framing;
    }
}
