package org.railbench.cegnet.udp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.simulation.Trams;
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
                ip address add 10.0.$n.2/24 broadcast + dev right$n
                ip link set left$n up
                ip link set right$n up
            done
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
                Inside.EXPECTED.toString(),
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
            System.out.println(places);
        }
    }
}
