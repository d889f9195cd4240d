package org.railbench.fieldbus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadOnlyWireTest {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final Wire wire = new ReadOnlyWire(new Wire() {
        @Override
        public void write(byte[] characters) {
            sent.writeBytes(characters);
        }

        @Override
        public byte[] read(long timeoutNanos) {
            return new byte[0];
        }

        @Override
        public long nanos() {
            return 0;
        }

        @Override
        public void close() {
            sent.reset();
        }
    });

    @Test
    void nothingButOneWholeReadGetsOut() throws IOException {
        String read = ":010400010002F8\r\n";
        for (String other :
                List.of(":010600010002F6\r\n", ":011000010001020002E9\r\n", ":0106", read + ":0106", read + read, "")) {
            assertThrows(IllegalArgumentException.class, () -> wire.write(other.getBytes(US_ASCII)), other);
        }
        wire.write(read.getBytes(US_ASCII));
        assertEquals(read, sent.toString(US_ASCII));
    }
}
