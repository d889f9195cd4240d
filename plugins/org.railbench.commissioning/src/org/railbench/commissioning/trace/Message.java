package org.railbench.commissioning.trace;

import org.railbench.model.diagnostics.Wording;

/**
 * One line of a trace, of whatever kind of traffic, without its time.
 *
 * @param source who it is from or for, such as "module 2"
 * @param raw as it was on the wire, in printable characters; empty for a line that is no frame
 * @param meaning decoded by name, such as "signal L: caution"
 */
public record Message(String source, Direction direction, Kind kind, String raw, String meaning) {
    public enum Direction {
        SENT,
        RECEIVED,
        /** Not a frame: a missing reply, say, or an event of the interlocking. */
        NONE;

        @Override
        public String toString() {
            return this == NONE ? "" : Wording.word(this);
        }
    }

    /** In rising order of interest. */
    public enum Kind {
        /** It tells nothing new, as most polling does. */
        ROUTINE,
        CHANGE,
        FAULT
    }

    /** A line that is no frame. */
    public static Message remark(String source, Kind kind, String text) {
        return new Message(source, Direction.NONE, kind, "", text);
    }

    int characters() {
        return source.length() + raw.length() + meaning.length();
    }
}
