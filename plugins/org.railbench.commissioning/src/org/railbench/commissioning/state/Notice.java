package org.railbench.commissioning.state;

import java.time.Instant;
import org.railbench.commissioning.trace.Message;
import org.railbench.interlocking.Event;

/** Something that has happened, in words for the operator. */
public record Notice(Instant at, Kind kind, String text) {
    public enum Kind {
        /** An ordinary change, told by the interlocking. */
        EVENT,
        REFUSED,
        /** An emergency command, calling-on, or a fault that needs the operator. */
        ALERT,
        /** A module or the port is lost or back. */
        BUS,
        /** A simulated train has come to harm. */
        ACCIDENT
    }

    public static Notice of(Instant at, Event event) {
        Kind kind =
                switch (event.topic()) {
                    case REFUSED -> Kind.REFUSED;
                    case ALERT -> Kind.ALERT;
                    default -> Kind.EVENT;
                };
        return new Notice(at, kind, event.toString());
    }

    /** As a line of the trace. */
    public Message asMessage() {
        return switch (kind) {
            case EVENT, REFUSED -> Message.remark("interlocking", Message.Kind.CHANGE, text);
            case ALERT -> Message.remark("interlocking", Message.Kind.FAULT, text);
            case BUS -> Message.remark("bus", Message.Kind.FAULT, text);
            case ACCIDENT -> Message.remark("simulation", Message.Kind.FAULT, text);
        };
    }
}
