package org.railbench.cegnet.udp;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;

/** Opens UDP sockets, and closes them together. */
final class Sockets implements Closeable {
    /** Holds any frame with its wrapping, and enough of a larger datagram to see that it is none. */
    static final int BUFFER_BYTES = 2048;

    private final List<DatagramChannel> open = new ArrayList<>();

    /** A socket that is {@code shared} leaves the address open to other listeners, and may broadcast. */
    DatagramChannel bind(InetSocketAddress address, boolean shared) throws IOException {
        DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
        open.add(channel);
        try {
            return channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared)
                    .setOption(StandardSocketOptions.SO_BROADCAST, shared)
                    .bind(address);
        } catch (SocketException refused) {
            throw new IOException("Cannot listen on " + text(address) + ": " + refused.getMessage() + ".", refused);
        }
    }

    static String text(InetSocketAddress address) {
        return address.getAddress().getHostAddress() + ":" + address.getPort();
    }

    @Override
    public void close() throws IOException {
        for (DatagramChannel channel : open) {
            channel.close();
        }
    }
}
