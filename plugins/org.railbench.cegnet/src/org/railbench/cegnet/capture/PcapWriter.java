package org.railbench.cegnet.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Ethernet;
import org.railbench.cegnet.wire.Frame;

/** Collects frames as a classic pcap file of Ethernet, with times in microseconds from the start of 1970. */
public final class PcapWriter {
    private static final int SNAPSHOT_BYTES = 65_535;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private long frames;

    public PcapWriter() {
        ByteBuffer header = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(PcapFormat.MICROSECONDS)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0);
        file.writeBytes(header.putInt(SNAPSHOT_BYTES).putInt(LinkLayer.ETHERNET).array());
    }

    public void add(long nanos, Frame frame) {
        byte[] bytes = Ethernet.encode(frame);
        ByteBuffer header = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt((int) (nanos / Nanos.SECOND)).putInt((int) (nanos % Nanos.SECOND / 1000));
        file.writeBytes(header.putInt(bytes.length).putInt(bytes.length).array());
        file.writeBytes(bytes);
        frames++;
    }

    public long frames() {
        return frames;
    }

    public byte[] bytes() {
        return file.toByteArray();
    }
}
