package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.railbench.cegnet.capture.CaptureReader;
import org.railbench.cegnet.capture.PcapWriter;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;

/** Mutations inside containers and under checksums, which are made right again so that the content is read. */
final class Envelopes {
    static final Mutation LOG = Mutation.mostly(Envelopes::log, Mutation.TEXT);
    static final Mutation MODBUS = Mutation.mostly(Mutation.several(Envelopes::modbusFrame), Mutation.TEXT);
    static final Mutation CETVCE = Mutation.mostly(Envelopes::cetvce, Mutation.BYTES);
    static final Mutation DATAGRAMS = Mutation.several(Envelopes::datagram);
    static final Mutation PEM = Mutation.mostly(Mutation.TEXT, Envelopes::pem);

    private static final Pattern LOG_LINE = Pattern.compile("(?md)^(.*)\t\\w{8}$");
    private static final Pattern MODBUS_FRAME = Pattern.compile(":((?:\\p{XDigit}{2}){2,255})\\p{XDigit}{2}\r\n");
    private static final int CETVCE_LENGTH_AT = 6;
    private static final int MOST_WORDS = 700;

    private Envelopes() {}

    /** Changes, renames or drops one of the entries whose names match. */
    static Mutation zip(String names) {
        return (valid, random) -> {
            Map<String, byte[]> entries = Containers.unzip(valid);
            String name = Mutation.pick(
                    entries.keySet().stream().filter(any -> any.matches(names)).toList(), random);
            switch (random.nextInt(16)) {
                case 0 -> entries.remove(name);
                case 1 -> {
                    String other = new String(Mutation.TEXT.apply(name.getBytes(UTF_8), random), UTF_8);
                    entries.put(other.substring(0, Math.min(other.length(), 1000)), entries.remove(name));
                }
                default ->
                    entries.put(
                            name,
                            (name.matches(".*\\.(class|EC)") ? Mutation.BYTES : Mutation.TEXT)
                                    .apply(entries.get(name), random));
            }
            return Containers.zip(entries);
        };
    }

    private static byte[] log(byte[] valid, RandomGenerator random) {
        String text = new String(Mutation.TEXT.apply(valid, random), UTF_8);
        return LOG_LINE.matcher(text)
                .replaceAll(line -> {
                    byte[] body = line.group(1).getBytes(UTF_8);
                    return "$1\t" + HexFormat.of().toHexDigits(crc(body, body.length));
                })
                .getBytes(UTF_8);
    }

    private static byte[] modbusFrame(byte[] traffic, RandomGenerator random) {
        String text = new String(traffic, ISO_8859_1);
        MatchResult frame = Mutation.pick(MODBUS_FRAME.matcher(text).results().toList(), random);
        byte[] body = ByteEdits.edit(HexFormat.of().parseHex(frame.group(1)), random);
        int sum = IntStream.range(0, body.length).map(place -> body[place]).sum();
        HexFormat hex = HexFormat.of().withUpperCase();
        String changed = ":" + hex.formatHex(body) + hex.toHexDigits((byte) -sum) + "\r\n";
        // An echo of a write is its reply, so a frame that comes twice goes further.
        return (text.substring(0, frame.start()) + changed.repeat(random.nextInt(1, 3)) + text.substring(frame.end()))
                .getBytes(ISO_8859_1);
    }

    private static byte[] cetvce(byte[] valid, RandomGenerator random) {
        byte[] table = Mutation.BYTES.apply(valid, random);
        int end = table.length - Integer.BYTES;
        if (end >= CETVCE_LENGTH_AT) {
            ByteBuffer.wrap(table).putInt(CETVCE_LENGTH_AT, table.length).putInt(end, crc(table, end));
        }
        return table;
    }

    private static byte[] pem(byte[] valid, RandomGenerator random) {
        String[] parts = new String(valid, ISO_8859_1).split("(?<=-\n)|(?=\n-)");
        byte[] der = Mutation.BYTES.apply(Base64.getMimeDecoder().decode(parts[1]), random);
        return (parts[0] + Base64.getMimeEncoder().encodeToString(der) + parts[2]).getBytes(ISO_8859_1);
    }

    /** Changes one frame of a pcap file. */
    private static byte[] datagram(byte[] pcap, RandomGenerator random) {
        List<CaptureReader.Captured> frames = Containers.frames(pcap);
        int chosen = random.nextInt(frames.size());
        PcapWriter writer = new PcapWriter();
        for (int place = 0; place < frames.size(); place++) {
            Frame frame = frames.get(place).frame();
            writer.add(
                    frames.get(place).nanos(),
                    place == chosen
                            ? changed(frame, Mutation.pick(frames, random).frame(), random)
                            : frame);
        }
        return writer.bytes();
    }

    private static Frame changed(Frame frame, Frame other, RandomGenerator random) {
        Member stranger = new Member(frame.source().address() & ~0xFF | random.nextInt(256), random.nextLong(4));
        return switch (random.nextInt(8)) {
            case 0 -> other;
            case 1 -> frame.withPayload(other.payload());
            case 2 -> new Frame(stranger, frame.destination(), frame.sourcePort(), frame.port(), frame.payload());
            default -> frame.withPayload(payload(frame.payload(), random));
        };
    }

    private static byte[] payload(byte[] valid, RandomGenerator random) {
        Datagram datagram = Datagram.unpack(valid, Settings.DEFAULT).orElseThrow();
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * datagram.words().length);
        IntStream.of(datagram.words()).forEach(word -> bytes.putChar((char) word));
        ByteBuffer changed = ByteBuffer.wrap(Mutation.BYTES.apply(bytes.array(), random));
        int[] words = changed.asCharBuffer().chars().limit(MOST_WORDS).toArray();
        return new Datagram(random.nextInt(8) == 0 ? random.nextInt() : datagram.counter(), words)
                .pack(Settings.DEFAULT);
    }

    private static int crc(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
