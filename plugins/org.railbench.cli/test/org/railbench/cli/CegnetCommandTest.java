package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CegnetCommandTest {
    private static final Path BRNO = Run.ROOT.resolve("examples/lf2-brno/lf2-brno.rail");
    private static final Path BERLIN = Run.ROOT.resolve("examples/gt6-berlin");
    private static final Path STORED =
            Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored/cegnet-1.pcap");

    @TempDir
    Path folder;

    private static Run simulate(Object... options) {
        return Run.of(Stream.concat(Stream.of("cegnet", "simulate", BRNO), Stream.of(options))
                .toArray());
    }

    private static List<String> places(JsonObject result) {
        return result.getAsJsonArray("cars").asList().stream()
                .map(car -> Stream.of("role", "address", "orientation")
                        .map(key -> car.getAsJsonObject().get(key).getAsString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aSimulationTakesEventsAndItsCaptureIsDecoded() {
        Path capture = folder.resolve("run.pcap");
        Run run = simulate(
                "--event",
                "2s cab 3",
                "--event",
                "1000 ms couple reversed",
                "--event",
                "3:set 3 temperature -4.5",
                "--pcap",
                capture,
                "--format",
                "json");
        assertEquals(
                List.of("slave 192.168.1.24 opposite", "slave 192.168.1.22 opposite", "master 192.168.1.20 same"),
                places(run.expect(0).json()));
        Run heard =
                Run.of("cegnet", "monitor", capture, BRNO, "--format", "json").expect(0);
        assertEquals(Set.copyOf(places(run.json())), Set.copyOf(places(heard.json())));
        Run.of("cegnet", "monitor", BRNO, capture).expect(0, "-4.5 °C", "0 lost, 0 bad checksums, 0 outages");
        Run.of("cegnet", "monitor", capture).expect(0, "published map", "192.168.1.24");
    }

    @Test
    @Timeout(120)
    void aCaptureCanComeThroughANamedPipe() throws IOException, InterruptedException {
        Path capture = folder.resolve("whole.pcap");
        simulate("--pcap", capture).expect(0);
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process writer = new ProcessBuilder("cp", capture.toString(), pipe.toString()).start();
        try {
            assertEquals(
                    Run.of("cegnet", "monitor", BRNO, capture).out(),
                    Run.of("cegnet", "monitor", BRNO, pipe).expect(0).out());
        } finally {
            writer.destroy();
        }
    }

    @Test
    void aBypassedUnitIsAnOutageAndTwoMastersAreAFailure() {
        simulate("--consist", "Trial", "--event", "1 fail Middle")
                .expect(0, "Bypassed, outage", "192.168.1.24", "Outage of Middle.");
        simulate("--event", "1 master Rear").expect(1, "several masters", "No car is master.");
    }

    @Test
    void aStoredCaptureStillDecodes() {
        Run run = Run.of("cegnet", "monitor", BERLIN, STORED).expect(0, "42.5 %", "opposite", "1 lost, 1 bad checksum");
        assertFalse(run.err().contains("warning"), run.err());
    }

    @Test
    void aTruncatedCaptureGivesWhatItHoldsAndAWarning() throws IOException {
        byte[] whole = Files.readAllBytes(STORED);
        Path cut = Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 9));
        Run.of("cegnet", "monitor", BERLIN, cut).expect(0, "42.5 %", "warning: The capture is truncated after");
        Run.of("cegnet", "monitor", Files.writeString(cut, "no capture")).expect(1, "neither pcap nor pcapng");
    }

    @Test
    void wrongUsageIsExplainedAndWritesNothing() {
        Path capture = folder.resolve("run.pcap");
        simulate("--event", "1 fial 2", "--pcap", capture).expect(2, "Did you mean fail?");
        assertFalse(Files.exists(capture));
        simulate("--event", "fail 2").expect(2, "give a time and an event");
        simulate("--event", "1 set 1 traction 7000").expect(2, "holds 0.0 % to 6553.5 %");
        simulate("--event", "5 fail 2", "--seconds", "1").expect(2, "after the end");
        simulate("--seconds", "601").expect(2, "at most 600");
        simulate("--consist", "Nine").expect(2, "Pair and Trial");
        simulate("--pcap", folder.resolve("trams.rail")).expect(2, "not overwritten");
        Run.of("cegnet", "simulate", Run.LHOTA).expect(2, "no cegnet block");
        Run.of("cegnet", "node", BRNO).expect(2, "--if1 or --if2");
        Run.of("cegnet", "monitor", BRNO).expect(2, "--interface");
    }

    @Test
    void aFileWithErrorsDoesNotRun() throws IOException {
        Path wrong = Files.writeString(
                folder.resolve("wrong.rail"), Files.readString(BRNO).replace("0xC006", "0xC003"));
        Run.of("cegnet", "simulate", wrong).expect(1, "0xC003", "Nothing can run");
    }

    @Test
    void aNodeTakesTypedCommandsAndNamesAPortThatIsTaken() throws IOException {
        String link;
        try (DatagramSocket peer = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
            try (DatagramSocket taken = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
                link = "127.0.0.1:" + taken.getLocalPort() + "=127.0.0.1:" + peer.getLocalPort();
                Run.of("cegnet", "node", BRNO, "--if1", link)
                        .expect(2, "Cannot listen on 127.0.0.1:" + taken.getLocalPort());
            }
            Run.typing("master\r\nset tracton 1\ndance\nquit\n", "cegnet", "node", BRNO, "--if1", link)
                    .expect(0, "Did you mean traction?", "refused: Type master", "this");
        }
    }

    @Test
    void eventsTakeQuotedNamesAndPortsInEitherCase() throws IOException {
        Path file = Files.writeString(
                folder.resolve("spaces.rail"),
                Files.readString(BRNO)
                        .replace("car Front", "car \"Car 1\"")
                        .replace("field brake ", "field \"brake demand\" "));
        Run.of(
                        "cegnet",
                        "simulate",
                        file,
                        "--values",
                        "--event",
                        "1 set \"Car 1\" \"brake demand\" 12.34",
                        "--event",
                        "1 lose 0xc006 3")
                .expect(0, "12.3 %", "outage of QMsg");
    }

    @Test
    void halfAFlagIsRefusedAndAnEmptyCaptureExplained() {
        simulate("--event", "1 set 1 release_doors_left 0.5").expect(2, "holds whole numbers, not 0.5");
        simulate("--tap", "Rear", "--pcap", folder.resolve("none.pcap")).expect(0, "Nothing passed behind car Rear");
    }
}
