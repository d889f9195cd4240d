package org.railbench.cegnet.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackingTest {
    private static final List<ByteOrder> ORDERS = List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

    @Test
    void checksumsGiveTheirPublishedValues() {
        assertEquals(0x29B1, Checksum.CRC16.of("123456789".getBytes(StandardCharsets.US_ASCII), ByteOrder.BIG_ENDIAN));
        byte[] rfc1071 = HexFormat.of().parseHex("0001f203f4f5f6f7");
        assertEquals(~0xDDF2 & 0xFFFF, Checksum.INTERNET.of(rfc1071, ByteOrder.BIG_ENDIAN));
        assertEquals(0xDDF0, Checksum.SUM16.of(rfc1071, ByteOrder.BIG_ENDIAN));
        assertEquals(0x00F0, Checksum.XOR16.of(rfc1071, ByteOrder.LITTLE_ENDIAN));
    }

    @Test
    void thirtyTwoBitsAreAnOrdinaryIntegerInEitherOrder() {
        for (ByteOrder order : ORDERS) {
            int[] words = new int[2];
            new Field("metres", 0, 0, 32, false, BigDecimal.ONE, "").write(words, order, 0x89AB_CDEFL);
            ByteBuffer bytes = ByteBuffer.wrap(new Datagram(7, words).pack(settings(order, Checksum.CRC16)))
                    .order(order);
            assertEquals(
                    List.of(7, 4, 0x89AB_CDEF),
                    List.of((int) bytes.getChar(0), (int) bytes.getChar(4), bytes.getInt(6)));
        }
    }

    @Test
    void aFieldReadsBackAndTouchesOnlyItsOwnBits() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            Field field = new Field(
                    "f",
                    random.nextInt(2),
                    random.nextInt(16),
                    1 + random.nextInt(32),
                    random.nextBoolean(),
                    BigDecimal.ONE,
                    "");
            ByteOrder order = ORDERS.get(round % 2);
            int[] before = random.ints(4, 0, 0x10000).toArray();
            int[] words = before.clone();
            long raw = random.nextLong(field.minRaw(), field.maxRaw() + 1);
            field.write(words, order, raw);
            assertEquals(raw, field.read(words, order));
            long changed = IntStream.range(0, 4)
                    .mapToLong(word -> (long) (words[word] ^ before[word]) << 16 * word)
                    .sum();
            assertEquals(0, changed & ~((1L << field.width()) - 1 << field.firstBit()));
            assertThrows(IllegalArgumentException.class, () -> field.write(words, order, field.maxRaw() + 1));
        }
    }

    @Test
    void everyChecksumCatchesAnyFlippedBit() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            Settings settings = settings(ORDERS.get(round / 4 % 2), Checksum.values()[round % 4]);
            Datagram datagram = new Datagram(
                    random.nextInt(0x10000),
                    random.ints(random.nextInt(30), 0, 0x10000).toArray());
            byte[] bytes = datagram.pack(settings);
            assertEquals(Optional.of(datagram), Datagram.unpack(bytes, settings));
            assertEquals(
                    Optional.empty(), Datagram.unpack(Arrays.copyOf(bytes, random.nextInt(bytes.length)), settings));
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            assertEquals(Optional.empty(), Datagram.unpack(bytes, settings));
        }
    }

    private static Settings settings(ByteOrder order, Checksum checksum) {
        return new Settings(order, checksum, 1, Timeouts.DEFAULT, Map.of());
    }
}
