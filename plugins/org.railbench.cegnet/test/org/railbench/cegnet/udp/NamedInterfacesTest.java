package org.railbench.cegnet.udp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.simulation.Trams;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.End;

/** Interfaces given by name use broadcasts, so this runs in a network namespace of its own, where that is allowed. */
class NamedInterfacesTest {
    private static final String NETWORK = """
            set -e
            ip link set lo up
            for n in 1 2; do
                ip link add left$n type veth peer name right$n
                ip address add 10.0.$n.1/24 broadcast + dev left$n
                ip address add 10.0.$n.2/24 dev right$n
                ip link set left$n up
                ip link set right$n up
            done
            ip link add plain type veth peer name unused
            ip address add 192.168.1.20/24 broadcast + dev plain
            ip link set plain up
            ip link set unused up
            exec "$@"
            """;

    private static Process inNamespace(String... command) throws IOException {
        List<String> all = new ArrayList<>(List.of("unshare", "--map-root-user", "--net", "sh", "-c", NETWORK, "sh"));
        all.addAll(List.of(command));
        return new ProcessBuilder(all).redirectErrorStream(true).start();
    }

    @Test
    void threeUnitsFormAConsistThatAMonitorOnAnInterfaceMakesOut() throws IOException, InterruptedException {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && inNamespace("true").waitFor() == 0,
                "no network namespaces");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = inNamespace(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Inside.class.getName());
        assertEquals(
                Inside.EXPECTED + " [-2.5 %]",
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .reduce((first, last) -> last)
                        .orElse(""));
    }

    /** Runs in the namespace, and prints what the monitor hears. */
    static final class Inside {
        static final List<String> EXPECTED = List.of("Slave 19 opposite", "Master 20 same", "Slave 22 same");

        public static void main(String[] unused) throws IOException {
            List<Map<End, Attachment>> cars = List.of(
                    Map.of(End.A, Attachment.parse("left1")),
                    Map.of(End.A, Attachment.parse("right1"), End.B, Attachment.parse("left2")),
                    Map.of(End.A, Attachment.parse("right2")));
            List<UdpNode> nodes = new ArrayList<>();
            for (Map<End, Attachment> links : cars) {
                nodes.add(new UdpNode(Trams.MAP, nodes.size() + 1, links, (now, event) -> {}));
            }
            nodes.get(1).commandMaster(true);
            nodes.forEach(UdpNode::start);
            BusMonitor monitor = new BusMonitor(Trams.MAP, happening -> {});
            List<String> places = List.of();
            try (BusListener listener = new BusListener("right2", Trams.MAP)) {
                while (!places.equals(EXPECTED) && monitor.now() < 90 * Nanos.SECOND) {
                    listener.poll(monitor, 10);
                    places = monitor.status().stream().map(Trams::place).toList();
                }
            }
            System.out.println(places + " " + hearPlainDatagram());
        }

        /** As a real unit would send it, without the nodes' wrapping. */
        private static List<String> hearPlainDatagram() throws IOException {
            BusMonitor monitor = new BusMonitor(Trams.MAP, happening -> {});
            byte[] payload = Trams.datagram(
                            Trams.MAP.messages().get(0), Role.MASTER, 1, Map.of("demand", -25L), Settings.DEFAULT)
                    .pack(Settings.DEFAULT);
            try (BusListener listener = new BusListener("plain", Trams.MAP);
                    Sockets sockets = new Sockets()) {
                sockets.bind(new InetSocketAddress("192.168.1.20", 0xC002), true)
                        .send(ByteBuffer.wrap(payload), new InetSocketAddress("192.168.1.255", 0xC005));
                listener.poll(monitor, 90_000);
            }
            return monitor.status().get(0).readings().get(0).values().stream()
                    .map(Reading.Value::text)
                    .toList();
        }
    }
}
