package org.railbench.cegnet.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.railbench.cegnet.wire.Frame;
import org.railbench.model.diagnostics.Wording;

/** Reads the UDP datagrams of a pcap or pcapng capture, plain or gzipped, one at a time. */
public final class CaptureReader {
    private static final int GZIP = 0x1F8B;

    /** A datagram, and its time from the capture's first packet. */
    public record Captured(long nanos, Frame frame) {}

    private final CaptureFormat format;
    private final Set<Integer> unknownLinkTypes = new TreeSet<>();
    private String ending;
    private long packets;
    private long cut;
    private long firstNanos;

    /**
     * Reads the header. The caller closes the stream.
     *
     * @throws CaptureException if this is no capture
     */
    public CaptureReader(InputStream stream) throws IOException {
        try {
            CaptureInput in = new CaptureInput(unzipped(stream));
            int magic = in.start(4)
                    .orElseThrow(() -> new CaptureException("it is empty"))
                    .getInt();
            if (magic != PcapngFormat.SECTION && !PcapFormat.startsWith(magic)) {
                throw new CaptureException("it is neither pcap nor pcapng");
            }
            format = magic == PcapngFormat.SECTION ? new PcapngFormat(in) : new PcapFormat(magic, in);
        } catch (EOFException | ZipException early) {
            throw new CaptureException("it ends or is damaged within its header");
        }
    }

    private static InputStream unzipped(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(2);
        boolean zipped = (in.read() << 8 | in.read()) == GZIP;
        in.reset();
        return zipped ? new GZIPInputStream(in) : in;
    }

    /** Empty at the end, and where the capture is truncated or damaged, which {@link #warnings} then says. */
    public Optional<Captured> next() throws IOException {
        for (Optional<Packet> next = nextPacket(); next.isPresent(); next = nextPacket()) {
            Packet packet = next.get();
            if (packets++ == 0) {
                firstNanos = packet.nanos();
            }
            Optional<Frame> frame = LinkLayer.frame(packet);
            if (frame.isPresent()) {
                return Optional.of(new Captured(packet.nanos() - firstNanos, frame.get()));
            }
            if (!LinkLayer.isKnown(packet.linkType())) {
                unknownLinkTypes.add(packet.linkType());
            } else if (packet.cut()) {
                cut++;
            }
        }
        return Optional.empty();
    }

    private Optional<Packet> nextPacket() throws IOException {
        try {
            return ending == null ? format.next() : Optional.empty();
        } catch (EOFException truncated) {
            ending = "The capture is truncated after " + Wording.count(packets, "whole packet") + ".";
        } catch (CaptureException | ZipException damaged) {
            ending = "The capture is damaged after " + Wording.count(packets, "packet") + ": " + damaged.getMessage()
                    + ". The rest is not read.";
        }
        return Optional.empty();
    }

    /** Sentences on what could not be read so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (ending != null) {
            warnings.add(ending);
        }
        if (cut > 0) {
            warnings.add("The capture's snapshot length cut " + Wording.count(cut, "packet")
                    + " short. They are not decoded, and may count as lost.");
        }
        if (!unknownLinkTypes.isEmpty()) {
            warnings.add(
                    "Packets of link type " + Wording.and(unknownLinkTypes) + " are not decoded. Capture on Ethernet.");
        }
        return warnings;
    }
}
