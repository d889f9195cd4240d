package org.railbench.cegnet.wire;

import java.util.Optional;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.UnitState;

/** A control message. It is packed like an application message, with the protocol version in place of the counter. */
public record Control(ControlKind kind, int version, int[] words) {
    /** Message 0, 1 or 20. */
    public static Control naming(ControlKind kind, int address, Settings settings) {
        return new Control(
                kind, settings.protocolVersion(), SlaveTable.split(address, 2).toArray());
    }

    /** Message 10, 11 or 12. */
    public static Control listing(ControlKind kind, SlaveTable table, Settings settings) {
        return new Control(kind, settings.protocolVersion(), table.words());
    }

    public static Control cancel(Reason reason, UnitState state, Settings settings) {
        return new Control(
                ControlKind.CANCEL, settings.protocolVersion(), new int[] {reason.number(), settings.number(state)});
    }

    public static Control complete(Settings settings) {
        return new Control(ControlKind.COMPLETE, settings.protocolVersion(), new int[0]);
    }

    /** Empty if the payload is damaged, or has not the size of this kind of message. */
    public static Optional<Control> unpack(ControlKind kind, byte[] payload, Settings settings) {
        return Datagram.unpack(payload, settings)
                .map(datagram -> new Control(kind, datagram.counter(), datagram.words()))
                .filter(control -> control.hasRightSize()
                        // Another version may have another table, and must still be told that it is wrong.
                        || kind == ControlKind.REQUEST && control.version != settings.protocolVersion());
    }

    public byte[] pack(Settings settings) {
        return new Datagram(version, words).pack(settings);
    }

    /** The table of a message 10, 11 or 12 of the receiver's version. */
    public SlaveTable table() {
        return SlaveTable.of(words).orElseThrow();
    }

    /** The reason's number in a message 3. */
    public int reason() {
        return words[0];
    }

    /** The number of the sender's state in a message 3. */
    public int state() {
        return words[1];
    }

    private boolean hasRightSize() {
        return switch (kind) {
            case SEVERAL_MASTERS, TABLE_ERROR, CANCEL, HEARTBEAT -> words.length == 2;
            case REQUEST, LAST_FOUND, SWITCH_TO_SLAVE -> SlaveTable.of(words).isPresent();
            case COMPLETE -> words.length == 0;
        };
    }
}
