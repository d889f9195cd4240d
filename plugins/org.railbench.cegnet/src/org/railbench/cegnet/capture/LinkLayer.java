package org.railbench.cegnet.capture;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Ethernet;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Vxlan;

/** Finds the UDP datagram in a captured packet, by the link types that libpcap numbers. */
final class LinkLayer {
    static final int ETHERNET = 1;

    /** The bytes before the IP header: BSD loopback twice, raw IP twice, and Linux's two for "any" interface. */
    private static final Map<Integer, Integer> HEADERS = Map.of(0, 4, 108, 4, 101, 0, 228, 0, 113, 16, 276, 20);

    private LinkLayer() {}

    static boolean isKnown(int linkType) {
        return linkType == ETHERNET || HEADERS.containsKey(linkType);
    }

    /** The datagram, or the one that it carries for a node. */
    static Optional<Frame> frame(Packet packet) {
        return outer(packet)
                .map(frame -> End.ofSourcePort(frame.sourcePort()).isPresent() && frame.port() >= Protocol.FIRST_PORT
                        ? frame
                        : Vxlan.unwrap(ByteBuffer.wrap(frame.payload())).orElse(frame));
    }

    private static Optional<Frame> outer(Packet packet) {
        ByteBuffer bytes = packet.bytes().slice();
        if (packet.linkType() == ETHERNET) {
            return Ethernet.decode(bytes);
        }
        return Optional.ofNullable(HEADERS.get(packet.linkType()))
                .filter(header -> header < bytes.remaining())
                .flatMap(header -> Ethernet.decodeIp(bytes.position(header), 0, 0));
    }
}
