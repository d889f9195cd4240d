package org.railbench.cegnet.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.simulation.Trams;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Ethernet;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;

/** Wireshark's tools read what Railbench writes, and write what it reads. */
class CaptureTest {
    @TempDir
    Path folder;

    private final List<String> written = new ArrayList<>();

    private Path record() throws IOException {
        Trams trams = new Trams(Trams.consist(3, 0b100, 0));
        PcapWriter writer = new PcapWriter();
        long[] first = {-1};
        trams.simulation().tap(trams.simulation().car("1"), (nanos, frame) -> {
            writer.add(nanos, frame);
            first[0] = first[0] < 0 ? nanos : first[0];
            written.add(line(nanos - first[0], frame));
        });
        trams.run(500);
        return Files.write(folder.resolve("own.pcap"), writer.bytes());
    }

    private static String line(long nanos, Frame frame) {
        return String.join(
                "\t",
                BigDecimal.valueOf(nanos / 1000, 6).setScale(9).toPlainString(),
                Addresses.text(frame.source().address()),
                String.valueOf(frame.sourcePort()),
                String.valueOf(frame.port()),
                HexFormat.of().formatHex(frame.payload()));
    }

    /** The datagrams, and then the warnings. */
    private static List<String> read(byte[] capture) throws IOException {
        CaptureReader reader = new CaptureReader(new ByteArrayInputStream(capture));
        List<String> lines = new ArrayList<>();
        for (Optional<CaptureReader.Captured> next = reader.next(); next.isPresent(); next = reader.next()) {
            lines.add(line(next.get().nanos(), next.get().frame()));
        }
        lines.addAll(reader.warnings());
        return lines;
    }

    private byte[] tool(String command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        assertEquals(0, process.waitFor(), Files.readString(errors));
        return output;
    }

    @Test
    void tsharkReadsTheSameFramesWithGoodHeaders() throws IOException, InterruptedException {
        record();
        byte[] fields =
                tool("tshark -n -r own.pcap -o ip.check_checksum:TRUE -Y ip.checksum.status==1&&frame.len>=60 -T fields"
                        + " -e frame.time_relative -e ip.src -e udp.srcport -e udp.dstport -e udp.payload");
        assertEquals(written, new String(fields, StandardCharsets.UTF_8).lines().toList());
    }

    @Test
    void whatWiresharksToolsWriteGivesTheSameFrames() throws IOException, InterruptedException {
        assertEquals(read(Files.readAllBytes(record())), written);
        Files.write(folder.resolve("nanos.pcap"), tool("editcap -F nsecpcap -t 1700000000 own.pcap -"));
        for (String command : List.of(
                "editcap -F nsecpcap own.pcap -",
                "editcap -F pcapng -a 3:remark own.pcap -",
                "editcap -F pcapng nanos.pcap -",
                "editcap -F pcap -C 14 -L -T rawip own.pcap -",
                "gzip -c own.pcap")) {
            assertEquals(written, read(tool(command)), command);
        }
        assertEquals(
                2 * written.size(),
                read(tool("mergecap -I none -w - own.pcap nanos.pcap")).size());
        assertTrue(read(tool("editcap -s 50 own.pcap -")).toString().contains("snapshot length"));
        assertTrue(read(tool("editcap -T ppp own.pcap -")).get(0).contains("link type 9"));
    }

    @Test
    void aBigEndianFileWithAVlanTagIsRead() throws IOException {
        Frame frame = new Frame(new Member(Addresses.MASTER, 1), Frame.TO_ALL, 0xC001, 0xC005, new byte[] {1, 2});
        byte[] bytes = Ethernet.encode(frame);
        ByteBuffer file = ByteBuffer.allocate(44 + bytes.length)
                .putInt(0xA1B2C3D4)
                .putInt(0x20004)
                .putLong(0);
        file.putInt(0xFFFF).putInt(1).putLong(0).putInt(bytes.length + 4).putInt(bytes.length + 4);
        file.put(bytes, 0, 12).putInt(0x8100_0005).put(bytes, 12, bytes.length - 12);
        assertEquals(List.of(line(0, frame)), read(file.array()));
    }

    @Test
    void aTruncatedCaptureGivesWhatItHoldsAndAWarning() throws IOException, InterruptedException {
        for (byte[] whole : List.of(Files.readAllBytes(record()), tool("editcap -F pcapng own.pcap -"))) {
            for (int missing = 1; missing < 70; missing++) {
                List<String> lines = read(Arrays.copyOf(whole, whole.length - missing));
                int last = written.size() - 1;
                assertEquals(written.subList(0, last), lines.subList(0, last));
                assertEquals("The capture is truncated after " + last + " whole packets.", lines.get(last));
            }
        }
    }

    @Test
    void mutatedCapturesGiveFramesOrAClearRefusal() throws IOException, InterruptedException {
        List<byte[]> samples =
                List.of(Files.readAllBytes(record()), tool("editcap -F pcapng own.pcap -"), tool("gzip -c own.pcap"));
        Random random = new Random(4);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] bytes = samples.get(round % 3).clone();
            random.ints(1 + random.nextInt(6), 0, random.nextBoolean() ? 300 : bytes.length)
                    .forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                CaptureReader reader = new CaptureReader(new ByteArrayInputStream(bytes));
                BusMonitor monitor = new BusMonitor(Trams.MAP, happening -> {});
                for (Optional<CaptureReader.Captured> next = reader.next(); next.isPresent(); next = reader.next()) {
                    monitor.accept(next.get().nanos(), next.get().frame());
                }
                assertTrue(monitor.status().size() < 2 * Protocol.MAX_CARS);
            } catch (CaptureException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 1500, "refused " + refused);
    }

    @Test
    void aDamagedAddressIsNotTakenForAnotherCar() {
        Frame frame = new Frame(new Member(Addresses.at(1), 1), Frame.TO_ALL, 0xC001, 0xC006, new byte[] {1, 2});
        byte[] damaged = Ethernet.encode(frame);
        damaged[29] += 2;
        assertEquals(Optional.empty(), Ethernet.decode(ByteBuffer.wrap(damaged)));
        ByteBuffer leftToTheCard = ByteBuffer.wrap(Ethernet.encode(frame)).putChar(24, (char) 0);
        assertEquals(Optional.of(frame.source()), Ethernet.decode(leftToTheCard).map(Frame::source));
    }
}
