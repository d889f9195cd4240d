package org.railbench.interlocking;

import java.util.Locale;

/**
 * Something that has changed or been refused. The wording is for people; programs ask the interlocking for the state.
 *
 * @param subject the name of the element or route; empty if there is none
 */
public record Event(Topic topic, String subject, String detail) {
    public enum Topic {
        SECTION,
        POINT,
        SIGNAL,
        LEVEL_CROSSING,
        CONSENT,
        ROUTE,
        TRAIN_NUMBER,
        /** A command was not carried out. */
        REFUSED,
        /** An emergency command, calling-on, or a fault that needs the operator. */
        ALERT
    }

    @Override
    public String toString() {
        String words = topic.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return words + (subject.isEmpty() ? "" : " " + subject) + ": " + detail;
    }
}
