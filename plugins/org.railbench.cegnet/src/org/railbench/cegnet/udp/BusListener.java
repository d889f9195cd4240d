package org.railbench.cegnet.udp;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.Vxlan;

/** Receives CegNet's datagrams on one interface or address, and never sends. */
public final class BusListener implements Closeable {
    private static final int MOST_AT_ONCE = 1000;

    private final Sockets sockets = new Sockets();
    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocate(Sockets.BUFFER_BYTES);
    private final long origin = System.nanoTime();

    /**
     * On an interface it listens to the map's and the control ports, and to the port of nodes. On {@code ADDRESS:PORT}
     * it takes what a node mirrors there.
     *
     * @throws IllegalArgumentException with a sentence for the user, if there is no such interface
     */
    public BusListener(String where, PortMap map) throws IOException {
        try {
            if (Attachment.isEndpoint(where)) {
                listen(Attachment.endpoint(where), false, true);
            } else {
                listen(Attachment.addressOf(where), map);
            }
        } catch (IOException | IllegalArgumentException refused) {
            close();
            throw refused;
        }
    }

    private void listen(InterfaceAddress address, PortMap map) throws IOException {
        Optional<InetAddress> broadcast = Attachment.broadcast(address);
        InetAddress host = broadcast.orElse(address.getAddress());
        Set<Integer> ports = new TreeSet<>();
        Stream.of(ControlKind.values()).forEach(kind -> ports.add(kind.port()));
        map.messages()
                .forEach(message -> ports.addAll(
                        List.of(message.master().number(), message.slave().number())));
        for (int port : ports) {
            listen(new InetSocketAddress(host, port), broadcast.isPresent(), false);
        }
        listen(new InetSocketAddress(host, Vxlan.PORT), broadcast.isPresent(), true);
    }

    private void listen(InetSocketAddress address, boolean shared, boolean wrapped) throws IOException {
        sockets.bind(address, shared).configureBlocking(false).register(selector, SelectionKey.OP_READ, wrapped);
    }

    /** Waits up to this long, hands the monitor what has come, and brings its clock up to date. */
    public void poll(BusMonitor monitor, int millis) throws IOException {
        selector.select(millis);
        for (SelectionKey key : selector.selectedKeys()) {
            DatagramChannel channel = (DatagramChannel) key.channel();
            int port = ((InetSocketAddress) channel.getLocalAddress()).getPort();
            for (int count = 0;
                    count < MOST_AT_ONCE && channel.receive(buffer.clear()) instanceof InetSocketAddress from;
                    count++) {
                buffer.flip();
                Optional<Frame> frame =
                        (Boolean) key.attachment() ? Vxlan.unwrap(buffer) : Optional.of(plain(from, port));
                frame.ifPresent(heard -> monitor.accept(System.nanoTime() - origin, heard));
            }
        }
        selector.selectedKeys().clear();
        monitor.advanceTo(System.nanoTime() - origin);
    }

    private Frame plain(InetSocketAddress from, int port) {
        Member source =
                new Member(ByteBuffer.wrap(from.getAddress().getAddress()).getInt(), 0);
        return new Frame(source, Frame.TO_ALL, from.getPort(), port, Arrays.copyOf(buffer.array(), buffer.limit()));
    }

    @Override
    public void close() throws IOException {
        selector.close();
        sockets.close();
    }
}
