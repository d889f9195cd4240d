package org.railbench.cegnet.udp;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.simulation.Trams;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;

/** Units on real sockets, on the loopback interface. */
class UdpNodeTest {
    private static List<InetSocketAddress> freePorts(int count) throws IOException {
        List<DatagramSocket> sockets = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            sockets.add(new DatagramSocket(new InetSocketAddress("127.0.0.1", 0)));
        }
        List<InetSocketAddress> addresses = sockets.stream()
                .map(socket -> (InetSocketAddress) socket.getLocalSocketAddress())
                .toList();
        sockets.forEach(DatagramSocket::close);
        return addresses;
    }

    private static UdpNode node(long mac, Map<End, Attachment> links) throws IOException {
        return new UdpNode(Trams.MAP, mac, links, (now, event) -> {});
    }

    private static String place(UdpNode node) {
        return node.ask(unit -> unit.state().title() + " " + (unit.address() & 0xFF) + " "
                + unit.orientation().word());
    }

    private static void await(Object expected, Supplier<Object> actual, BusListener listener, BusMonitor monitor)
            throws IOException {
        long end = System.nanoTime() + 90 * Nanos.SECOND;
        while (!expected.equals(actual.get())) {
            if (System.nanoTime() > end) {
                fail("expected " + expected + ", but have " + actual.get());
            }
            listener.poll(monitor, 10);
        }
    }

    @Test
    void threeUnitsFormAConsistThatAMonitorMakesOut() throws IOException {
        List<InetSocketAddress> at = freePorts(5);
        BusMonitor monitor = new BusMonitor(Trams.MAP, happening -> {});
        try (UdpNode front = node(1, Map.of(End.B, new Attachment(at.get(0), at.get(1))));
                UdpNode middle = node(
                        2,
                        Map.of(
                                End.B,
                                new Attachment(at.get(1), at.get(0)),
                                End.A,
                                new Attachment(at.get(2), at.get(3))));
                UdpNode rear = node(3, Map.of(End.A, new Attachment(at.get(3), at.get(2))));
                BusListener listener = new BusListener(Sockets.text(at.get(4)), Trams.MAP)) {
            List<UdpNode> nodes = List.of(front, middle, rear);
            rear.mirror(End.A, at.get(4));
            front.commandMaster(true);
            front.assign(Assignment.parse(Trams.MAP, "demand", "-7.5"));
            nodes.forEach(UdpNode::start);

            List<String> places = List.of("Master 20 same", "Slave 22 opposite", "Slave 24 same");
            await(places, () -> nodes.stream().map(UdpNodeTest::place).toList(), listener, monitor);
            await(places, () -> monitor.status().stream().map(Trams::place).toList(), listener, monitor);
            await(
                    List.of("-7.5 %"),
                    () -> rear.ask(unit -> unit.readings(Addresses.MASTER)).stream()
                            .flatMap(reading -> reading.values().stream())
                            .map(Reading.Value::text)
                            .toList(),
                    listener,
                    monitor);

            front.commandMaster(false);
            rear.commandMaster(true);
            await(
                    List.of("Slave 17 same", "Slave 19 opposite", "Master 20 same"),
                    () -> nodes.stream().map(UdpNodeTest::place).toList(),
                    listener,
                    monitor);
        }
    }

    @Test
    void nothingButOneNamedAddressOrInterfaceIsAccepted() {
        for (String text : List.of(
                "",
                "0.0.0.0:1=127.0.0.1:2",
                "127.0.0.1:0=127.0.0.1:2",
                "localhost:1=localhost:2",
                "127.0.0.256=127.0.0.1",
                "127.0.0.1:5001",
                "no-such-if")) {
            assertThrows(IllegalArgumentException.class, () -> Attachment.parse(text), text);
        }
    }
}
