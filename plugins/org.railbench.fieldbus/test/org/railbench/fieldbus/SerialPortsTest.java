package org.railbench.fieldbus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Bus;

class SerialPortsTest {
    /** Root may open any port, so this starts from the system's error code. */
    @Test
    void saysWhatToDoAboutAForbiddenPort() {
        Duration second = Duration.ofSeconds(1);
        Bus bus = new Bus(Optional.empty(), 9600, "8N1", second, 3, 16, second);
        assertEquals(
                "This user may not open ttyS9. On Linux, join the group that owns it, often dialout.",
                SerialPorts.explain("ttyS9", bus, 13, false));
        assertEquals("COM9 is already in use.", SerialPorts.explain("COM9", bus, 5, true));
    }
}
