package org.railbench.radio.protocol;

import java.util.HexFormat;
import java.util.List;
import org.railbench.radio.table.Message;

/** What one slot of the line holds. */
public record Symbol(Kind kind, int value) {
    public enum Kind {
        /** A byte with the ninth bit set. */
        MARKED,
        /** A byte with the ninth bit clear. */
        DATA,
        /** A byte from a port or dump that does not tell the ninth bit. */
        PLAIN,
        /** No readable character, as when two senders disagree. */
        GARBLED,
        SILENCE
    }

    public static final Symbol PREAMBLE = marked(Message.PREAMBLE);
    public static final Symbol SYNC = marked(Message.SYNC);
    public static final Symbol ACKNOWLEDGEMENT = marked(Message.ACKNOWLEDGEMENT);
    public static final Symbol GARBLED = new Symbol(Kind.GARBLED, 0);
    public static final Symbol SILENCE = new Symbol(Kind.SILENCE, 0);

    public static Symbol marked(int value) {
        return new Symbol(Kind.MARKED, value);
    }

    public static Symbol data(int value) {
        return new Symbol(Kind.DATA, value);
    }

    public static Symbol plain(int value) {
        return new Symbol(Kind.PLAIN, value & Message.MOST_BYTE);
    }

    public static List<Symbol> frame(Message message) {
        return List.of(
                PREAMBLE,
                PREAMBLE,
                PREAMBLE,
                SYNC,
                marked(message.address()),
                data(message.data()),
                data(message.checksum()));
    }

    /** Whether this is what was sent, as far as can be told. */
    public boolean mayBe(Symbol sent) {
        return value == sent.value && (kind == sent.kind || kind == Kind.PLAIN && sent.isByte());
    }

    public boolean mayBeAddress() {
        return (kind == Kind.MARKED || kind == Kind.PLAIN) && !Message.isReserved(value);
    }

    public boolean mayBeData() {
        return kind == Kind.DATA || kind == Kind.PLAIN;
    }

    public boolean isByte() {
        return kind != Kind.GARBLED && kind != Kind.SILENCE;
    }

    public boolean isSilence() {
        return kind == Kind.SILENCE;
    }

    /** Two characters, without the ninth bit. */
    public String hex() {
        if (isByte()) {
            return HexFormat.of().withUpperCase().toHexDigits((byte) value);
        }
        return isSilence() ? "--" : "??";
    }

    /** With the ninth bit as a first digit, where it is known. */
    @Override
    public String toString() {
        return switch (kind) {
            case MARKED -> "1" + hex();
            case DATA -> "0" + hex();
            default -> hex();
        };
    }
}
