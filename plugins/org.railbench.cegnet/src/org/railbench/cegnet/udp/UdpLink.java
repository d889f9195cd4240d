package org.railbench.cegnet.udp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Vxlan;

/** One interface of a unit, on sockets. One thread may send while another receives. */
final class UdpLink {
    private final Attachment attachment;
    private final DatagramChannel sender;
    private final DatagramChannel receiver;
    private final InetSocketAddress own;
    private final ByteBuffer out = ByteBuffer.allocateDirect(Sockets.BUFFER_BYTES);
    private final ByteBuffer in = ByteBuffer.allocateDirect(Sockets.BUFFER_BYTES);

    UdpLink(Attachment attachment, Sockets sockets) throws IOException {
        this.attachment = attachment;
        sender = sockets.bind(attachment.local(), attachment.isBroadcast());
        receiver = attachment.isBroadcast() ? sockets.bind(attachment.listen(), true) : sender;
        own = (InetSocketAddress) sender.getLocalAddress();
    }

    void send(Frame frame) throws IOException {
        send(frame, attachment.peer());
    }

    /** Sends the bytes that another link has just received. Only that link's receiving thread may call this. */
    void relay(UdpLink from) throws IOException {
        sender.send(from.in.rewind(), attachment.peer());
    }

    void send(Frame frame, InetSocketAddress to) throws IOException {
        sender.send(Vxlan.wrap(frame, out), to);
    }

    /** Waits for a datagram; empty if it is no frame, a stranger's, or the echo of one's own broadcast. */
    Optional<Frame> receive() throws IOException {
        InetSocketAddress from = (InetSocketAddress) receiver.receive(in.clear());
        boolean wanted = attachment.isBroadcast()
                || from.getAddress().equals(attachment.peer().getAddress());
        return wanted && !from.equals(own) ? Vxlan.unwrap(in.flip()) : Optional.empty();
    }
}
