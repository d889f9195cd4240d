package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Edits that know nothing of a format. */
final class ByteEdits {
    private static final int HEADER = 64;
    private static final List<Long> EDGES = List.of(
            0L,
            1L,
            2L,
            -1L,
            -2L,
            -8L,
            0x7FL,
            0x80L,
            0xFFL,
            0x100L,
            0x7FFFL,
            0x8000L,
            0xFFFFL,
            0x1_0000L,
            0xFF_FFF0L,
            0x4000_0000L,
            0x7FFF_FFF0L,
            0x7FFF_FFFFL,
            0x8000_0000L,
            Long.MAX_VALUE,
            Long.MIN_VALUE);

    private ByteEdits() {}

    static byte[] edit(byte[] bytes, RandomGenerator random) {
        if (bytes.length == 0) {
            return noise(random);
        }
        int at = place(bytes.length, random);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(1 << random.nextInt(8)));
        return switch (random.nextInt(12)) {
            case 0, 1 -> overwrite(bytes, at, (byte) (bytes[at] ^ 1 << random.nextInt(8)));
            case 2 -> overwrite(bytes, at, (byte) random.nextInt());
            case 3 -> overwrite(bytes, at, (byte) (bytes[at] + random.nextInt(-4, 5)));
            case 4, 5, 6 -> overwrite(bytes, random.nextBoolean() ? at : at & ~1, number(random));
            case 7 -> Arrays.copyOf(bytes, at);
            case 8 -> replace(bytes, at, end, new byte[0]);
            case 9 -> replace(bytes, at, at, noise(random));
            case 10 -> {
                int to = random.nextInt(bytes.length);
                yield replace(bytes, to, to, Arrays.copyOfRange(bytes, at, end));
            }
            default -> {
                String piece = new String(bytes, at, end - at, ISO_8859_1);
                yield replace(
                        bytes,
                        at,
                        at,
                        piece.repeat(Mutation.repeats(end - at, random)).getBytes(ISO_8859_1));
            }
        };
    }

    /** Lengths and offsets stand mostly at a file's two ends. */
    private static int place(int length, RandomGenerator random) {
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> random.nextInt(Math.min(length, HEADER));
            case 3 -> length - 1 - random.nextInt(Math.min(length, 4 * HEADER));
            default -> random.nextInt(length);
        };
    }

    /** A field of 1, 2, 4 or 8 bytes, in either order. */
    private static byte[] number(RandomGenerator random) {
        long value = Mutation.pick(EDGES, random);
        byte[] field = new byte[1 << random.nextInt(4)];
        boolean bigEndian = random.nextBoolean();
        for (int place = 0; place < field.length; place++) {
            field[bigEndian ? field.length - 1 - place : place] = (byte) (value >> Byte.SIZE * place);
        }
        return field;
    }

    private static byte[] noise(RandomGenerator random) {
        byte[] noise = new byte[1 + random.nextInt(8)];
        random.nextBytes(noise);
        return noise;
    }

    private static byte[] overwrite(byte[] bytes, int at, byte... others) {
        byte[] changed = bytes.clone();
        System.arraycopy(others, 0, changed, at, Math.min(others.length, bytes.length - at));
        return changed;
    }

    private static byte[] replace(byte[] bytes, int from, int to, byte[] others) {
        return ByteBuffer.allocate(bytes.length - (to - from) + others.length)
                .put(bytes, 0, from)
                .put(others)
                .put(bytes, to, bytes.length - to)
                .array();
    }
}
