package org.railbench.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.railbench.radio.protocol.Symbol;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** Buses and traffic for tests. */
public final class Streams {
    public static final Device FIRST = new Device("First", 0);
    public static final Device SECOND = new Device("Second", 1);
    public static final Device THIRD = new Device("Third", 2);

    /** With the protocol's own bytes as data and as checksums. */
    public static final RadioBus AWKWARD = new RadioBus(
            "Awkward",
            BusSettings.DEFAULT,
            List.of(FIRST, SECOND, THIRD),
            List.of(
                    new Message("SyncData", 0x03, 0x5A, "", FIRST, SECOND),
                    new Message("AckData", 0x03, 0xA2, "", THIRD, SECOND),
                    new Message("PreambleData", 0x00, 0xFF, "", SECOND, THIRD),
                    new Message("SyncSum", 0x5B, 0xFF, "", SECOND, FIRST),
                    new Message("AckSum", 0x5D, 0x45, "", SECOND, THIRD),
                    new Message("PreambleSum", 0x5D, 0xA2, "", FIRST, THIRD)));

    private Streams() {}

    public static List<Symbol> acknowledged(Message message) {
        return Stream.concat(Symbol.frame(message).stream(), Stream.of(Symbol.ACKNOWLEDGEMENT))
                .toList();
    }

    public static List<Symbol> plain(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.isByte() ? Symbol.plain(symbol.value()) : symbol)
                .toList();
    }

    /** Frames of the bus, in which symbols are lost, repeated, changed and garbled. */
    public static List<Symbol> damaged(RadioBus bus, Random random, int frames) {
        List<Symbol> stream = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            for (Symbol symbol : acknowledged(
                    bus.messages().get(random.nextInt(bus.messages().size())))) {
                stream.addAll(
                        switch (random.nextInt(50)) {
                            case 0, 1 -> List.of();
                            case 2 -> List.of(symbol, symbol);
                            case 3 -> List.of(new Symbol(symbol.kind(), symbol.value() ^ 1 << random.nextInt(8)));
                            case 4 ->
                                List.of(
                                        symbol.mayBeData()
                                                ? Symbol.marked(symbol.value())
                                                : Symbol.data(symbol.value()));
                            case 5 -> List.of(Symbol.SILENCE, symbol);
                            case 6 -> List.of(Symbol.GARBLED);
                            case 7 -> List.of(Symbol.PREAMBLE, Symbol.SYNC);
                            default -> List.of(symbol);
                        });
            }
        }
        return stream;
    }
}
