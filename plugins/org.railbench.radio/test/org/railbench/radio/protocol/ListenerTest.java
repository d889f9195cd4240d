package org.railbench.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railbench.radio.Streams;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.PublishedTable;

class ListenerTest {
    @Test
    void everyAddressAndDataIsFoundAmongPlainBytes() {
        for (int address : IntStream.range(0, 256)
                .filter(value -> !Message.isReserved(value))
                .toArray()) {
            List<Symbol> stream = new ArrayList<>();
            for (int data = 0; data < 256; data++) {
                Message message = new Message("", address, data, "", Streams.FIRST, Streams.SECOND);
                stream.addAll(data % 3 == 0 ? Symbol.frame(message) : Streams.acknowledged(message));
            }
            List<Observation> seen = Listener.decode(PublishedTable.BUS, Streams.plain(stream));
            assertEquals(256, seen.size());
            for (int data = 0; data < 256; data++) {
                Observation frame = seen.get(data);
                assertEquals(
                        List.of(true, address, data, data % 3 != 0),
                        List.of(frame.isWholeFrame(), frame.address(), frame.data(), frame.acknowledged()));
            }
        }
    }

    @Test
    void damageIsNamedAndTheNextFrameIsFound() throws ParseException {
        String next = " FF FF FF 5A 9A 01 9B";
        assertEquals("WRONG_CHECKSUM 7, STRAY 1, MESSAGE 7", kinds("FF FF FF 5A 94 71 06 A2" + next));
        assertEquals("CUT_SHORT 4, MESSAGE 7", kinds("FF FF FF 5A" + next));
        assertEquals("CUT_SHORT 5, MESSAGE 7", kinds("FF FF FF 5A 94" + next));
        assertEquals("CUT_SHORT 6, MESSAGE 7", kinds("FF FF FF 5A 94 71" + next));
        assertEquals("CUT_SHORT 3, MESSAGE 5", kinds("FF 5A 94 FF 5A 9A 01 9B"));
        assertEquals("STRAY 1, MESSAGE 7", kinds("FF" + next));
        assertEquals("UNKNOWN_MESSAGE 7, CUT_SHORT 2", kinds("FF FF FF 5A 94 00 94 FF FF"));
    }

    @Test
    void aWrongNinthBitSpoilsAFrame() throws ParseException {
        assertEquals("MESSAGE 7", kinds("1FF 1FF 1FF 15A 194 071 005"));
        for (String wrong : List.of("05A 194 071 005", "15A 094 071 005", "15A 194 171 005", "15A 194 071 105")) {
            assertFalse(kinds("1FF 1FF 1FF " + wrong).contains("MESSAGE"), wrong);
        }
    }

    @Test
    void aWrongNinthBitIsToldFromAFrameCutShort() throws ParseException {
        assertEquals("WRONG_NINTH_BIT 3, STRAY 2", kinds("1FF 15A 094 071 005"));
        assertEquals("WRONG_NINTH_BIT 4, STRAY 1", kinds("1FF 15A 194 171 005"));
        assertEquals(
                "wrong ninth bit: 05 is data or checksum, and needs it clear",
                Listener.decode(PublishedTable.BUS, HexDump.parse("1FF 15A 194 071 105"))
                        .get(0)
                        .toString());
        assertEquals("CUT_SHORT 3, MESSAGE 5", kinds("1FF 15A 194 1FF 15A 194 071 005"));
    }

    @Test
    void theDataOfAForeignFrameIsNoSync() throws ParseException {
        Receiver third = new Receiver(address -> address == 0x5D);
        // From its second 5A on, this would read as address 5D, data A2 and checksum FF.
        assertEquals(
                List.of(Receiver.Result.FOREIGN),
                HexDump.parse("FF FF FF 5A 03 5A 5D A2 FF FF FF").stream()
                        .map(third::hear)
                        .filter(result -> result != Receiver.Result.NOTHING)
                        .toList());
    }

    @Test
    void everyByteOfADamagedStreamIsReportedOnce() {
        List<Symbol> damaged = Streams.damaged(Streams.AWKWARD, new Random(1), 5000);
        for (List<Symbol> stream : List.of(damaged, Streams.plain(damaged))) {
            List<Observation> seen = Listener.decode(Streams.AWKWARD, stream);
            assertEquals(
                    stream.stream().filter(symbol -> !symbol.isSilence()).toList(),
                    seen.stream()
                            .flatMap(observation -> observation.symbols().stream())
                            .toList());
            for (Observation observation : seen) {
                assertEquals(observation.symbols().get(0), stream.get((int) observation.at()));
                assertFalse(observation.toString().isEmpty());
            }
        }
    }

    private static String kinds(String dump) throws ParseException {
        return Listener.decode(PublishedTable.BUS, HexDump.parse(dump)).stream()
                .map(seen -> seen.kind() + " " + seen.symbols().size())
                .collect(Collectors.joining(", "));
    }
}
