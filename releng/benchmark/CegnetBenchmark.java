package org.railbench.benchmark;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.udp.Attachment;
import org.railbench.cegnet.udp.UdpNode;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.unit.UnitListener;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/**
 * Times the master's QMsg across four units on loopback, with all their other traffic running. A bare relay passes a
 * datagram of the same size over the same three hops, at the same period and in the same seconds.
 */
final class CegnetBenchmark {
    private static final int UNITS = 4;
    private static final int PERIOD_MILLIS = 20;
    private static final int WARM_UP_MESSAGES = 500;
    private static final int MESSAGES = 1000;
    private static final int QMSG = 0xC005;
    private static final int DATAGRAM_BYTES = 86;

    private final Map<Integer, Long> sent = new ConcurrentHashMap<>();
    private final Queue<Long> acrossUnits = new ConcurrentLinkedQueue<>();
    private final Queue<Long> acrossRelay = new ConcurrentLinkedQueue<>();
    private final List<Closeable> open = new ArrayList<>();
    private volatile long masterSentAt;
    private volatile boolean cancelled;

    void run(Report report) throws IOException {
        try {
            List<UdpNode> nodes = startUnits();
            List<DatagramSocket> relay = startRelay();
            drive(relay, WARM_UP_MESSAGES);
            cancelled = false;
            acrossUnits.clear();
            acrossRelay.clear();
            Counts before = counts(nodes);
            drive(relay, MESSAGES);
            Counts after = counts(nodes);
            long[] units = sorted(acrossUnits);
            long[] bare = sorted(acrossRelay);
            if (cancelled || units.length < MESSAGES / 2) {
                throw new IOException("The consist did not stay formed, so its latency is not known.");
            }
            report.figure("CegNet, high priority across four units, median", millis(units, 0.5), "ms");
            report.figure("CegNet, the same, 99th percentile", millis(units, 0.99), "ms");
            report.figure("Bare UDP relay of three hops, median", millis(bare, 0.5), "ms");
            report.figure("Bare UDP relay, 99th percentile", millis(bare, 0.99), "ms");
            report.atMost("CegNet's median over the bare relay's", millis(units, 0.5) / millis(bare, 0.5), "times", 2);
            report.atMost("CegNet, lost at 20 ms", Math.abs(after.lost() - before.lost()), "messages", 0);
            report.figure(
                    "CegNet, outages, as when the computer stalls for 70 ms",
                    after.outages() - before.outages(),
                    "in all");
        } finally {
            for (Closeable closeable : open) {
                closeable.close();
            }
        }
    }

    private List<UdpNode> startUnits() throws IOException {
        List<DatagramSocket> reserved = sockets(2 * (UNITS - 1));
        List<InetSocketAddress> at = reserved.stream()
                .map(socket -> (InetSocketAddress) socket.getLocalSocketAddress())
                .toList();
        reserved.forEach(DatagramSocket::close);
        List<UdpNode> nodes = new ArrayList<>();
        for (int unit = 0; unit < UNITS; unit++) {
            Map<End, Attachment> links = new EnumMap<>(End.class);
            if (unit > 0) {
                links.put(End.A, new Attachment(at.get(2 * unit - 1), at.get(2 * unit - 2)));
            }
            if (unit < UNITS - 1) {
                links.put(End.B, new Attachment(at.get(2 * unit), at.get(2 * unit + 1)));
            }
            nodes.add(new UdpNode(PortMap.DEFAULT, unit + 1, links, listener(unit == UNITS - 1)));
            open.add(nodes.get(unit));
        }
        nodes.get(0).observe((end, frame) -> {
            if (frame.port() == QMSG) {
                masterSentAt = System.nanoTime();
                sent.put(counter(frame), masterSentAt);
            }
        });
        nodes.get(0).commandMaster(true);
        nodes.forEach(UdpNode::start);
        return nodes;
    }

    private UnitListener listener(boolean last) {
        return new UnitListener() {
            @Override
            public void tell(long now, String event) {
                if (event.startsWith("cancels")) {
                    cancelled = true;
                }
            }

            @Override
            public void delivered(Frame frame) {
                if (last && frame.port() == QMSG) {
                    acrossUnits.add(System.nanoTime() - sent.get(counter(frame)));
                }
            }
        };
    }

    private List<DatagramSocket> startRelay() throws IOException {
        List<DatagramSocket> sockets = sockets(UNITS);
        for (int hop = 1; hop < UNITS; hop++) {
            DatagramSocket own = sockets.get(hop);
            Optional<DatagramSocket> next = sockets.stream().skip(hop + 1L).findFirst();
            new Thread(() -> relay(own, next), "bare relay").start();
        }
        return sockets;
    }

    private void relay(DatagramSocket own, Optional<DatagramSocket> next) {
        DatagramPacket packet = new DatagramPacket(new byte[DATAGRAM_BYTES], DATAGRAM_BYTES);
        SocketAddress onward = next.map(DatagramSocket::getLocalSocketAddress).orElse(null);
        try {
            while (true) {
                own.receive(packet);
                if (onward == null) {
                    acrossRelay.add(System.nanoTime()
                            - ByteBuffer.wrap(packet.getData()).getLong());
                } else {
                    packet.setSocketAddress(onward);
                    own.send(packet);
                }
            }
        } catch (IOException failure) {
            if (!own.isClosed()) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** Sends half a period after the master, when the units are idle, so that neither holds up the other. */
    private void drive(List<DatagramSocket> relay, int count) throws IOException {
        DatagramPacket packet = new DatagramPacket(
                new byte[DATAGRAM_BYTES], DATAGRAM_BYTES, relay.get(1).getLocalSocketAddress());
        long period = Nanos.ofMillis(PERIOD_MILLIS);
        for (int message = 0; message < count; message++) {
            LockSupport.parkNanos(period
                    - Math.floorMod(System.nanoTime() - masterSentAt - period / 2 + Nanos.MILLISECOND, period)
                    + Nanos.MILLISECOND);
            ByteBuffer.wrap(packet.getData()).putLong(System.nanoTime());
            relay.get(0).send(packet);
        }
    }

    private List<DatagramSocket> sockets(int count) throws IOException {
        List<DatagramSocket> sockets = new ArrayList<>();
        while (sockets.size() < count) {
            sockets.add(new DatagramSocket(new InetSocketAddress("127.0.0.1", 0)));
        }
        open.addAll(sockets);
        return sockets;
    }

    /** Over every message that any unit has from any other. */
    private static Counts counts(List<UdpNode> nodes) {
        return nodes.stream()
                .flatMap(node -> node.ask(Unit::status).stream())
                .flatMap(car -> car.readings().stream())
                .map(Reading::counts)
                .reduce(Counts.NONE, Counts::plus);
    }

    private static int counter(Frame frame) {
        return ByteBuffer.wrap(frame.payload()).getChar();
    }

    private static long[] sorted(Queue<Long> nanos) {
        return nanos.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    private static double millis(long[] sorted, double quantile) {
        return sorted[(int) (quantile * sorted.length)] / 1e6;
    }
}
