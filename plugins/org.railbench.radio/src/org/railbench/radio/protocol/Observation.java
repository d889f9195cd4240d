package org.railbench.radio.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.radio.table.Message;

/**
 * A frame with its answer, or whatever else a listener saw on the line.
 *
 * @param at when or where it began, in the unit that the {@link Listener} was given
 * @param message present if the frame is whole and in the table
 */
public record Observation(long at, Kind kind, List<Symbol> symbols, Optional<Message> message, boolean acknowledged) {
    public enum Kind {
        MESSAGE,
        UNKNOWN_MESSAGE,
        WRONG_CHECKSUM,
        WRONG_NINTH_BIT,
        CUT_SHORT,
        COLLISION,
        STRAY
    }

    public Observation {
        symbols = List.copyOf(symbols);
    }

    public boolean isWholeFrame() {
        return kind == Kind.MESSAGE || kind == Kind.UNKNOWN_MESSAGE;
    }

    public String hex() {
        return symbols.stream().map(Symbol::hex).collect(Collectors.joining(" "));
    }

    /** The address of a whole frame. */
    public int address() {
        return beforeChecksum(2);
    }

    /** The data of a whole frame. */
    public int data() {
        return beforeChecksum(1);
    }

    /** What it is, without the devices and the answer. */
    public String subject() {
        return switch (kind) {
            case MESSAGE -> message.map(Observation::title).orElseThrow();
            case UNKNOWN_MESSAGE -> "unknown message with address %02X and data %02X".formatted(address(), data());
            case WRONG_CHECKSUM -> "wrong checksum, expected %02X".formatted(Message.checksum(address(), data()));
            case WRONG_NINTH_BIT -> wrongNinthBit(symbols.get(symbols.size() - 1));
            case CUT_SHORT -> "frame cut short";
            case COLLISION -> "collision or noise";
            case STRAY -> "bytes outside any frame";
        };
    }

    @Override
    public String toString() {
        String devices = message.map(known ->
                        ", " + known.sender().name() + " -> " + known.receiver().name())
                .orElse("");
        String answer = acknowledged ? ", acknowledged" : ", not acknowledged";
        return subject() + devices + (isWholeFrame() ? answer : "");
    }

    private int beforeChecksum(int places) {
        return symbols.get(symbols.size() - 1 - (acknowledged ? 1 : 0) - places).value();
    }

    private static String wrongNinthBit(Symbol last) {
        return "wrong ninth bit: " + last.hex()
                + (last.mayBeData() ? " is the address, and needs it set" : " is data or checksum, and needs it clear");
    }

    private static String title(Message known) {
        return known.meaning().equals(known.name()) ? known.name() : known.name() + " (" + known.meaning() + ")";
    }
}
