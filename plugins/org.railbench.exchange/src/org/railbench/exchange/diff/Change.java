package org.railbench.exchange.diff;

import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Wording;

/**
 * One difference between two versions.
 *
 * @param property empty if the subject was added or removed; its description is then in {@code after} or {@code before}
 * @param before the items of the old value; none if it had none
 */
public record Change(Type type, Subject subject, String property, List<String> before, List<String> after) {
    /** What happened to the subject. */
    public enum Type {
        ADDED,
        REMOVED,
        CHANGED
    }

    /** Longer lists are told by what they gained and lost. */
    private static final int MOST_REPEATED = 4;

    /** One line for the user. */
    public String message() {
        if (type != Type.CHANGED) {
            List<String> description = type == Type.ADDED ? after : before;
            return subject + " " + Wording.word(type)
                    + (description.isEmpty() ? "" : ": " + String.join("; ", description));
        }
        Set<String> old = new LinkedHashSet<>(before);
        Set<String> now = new LinkedHashSet<>(after);
        if (Math.max(old.size(), now.size()) <= MOST_REPEATED || old.equals(now)) {
            return "%s, %s: was %s; now %s".formatted(subject, property, items(before), items(after));
        }
        return Stream.of(part("gains", Sets.difference(now, old)), part("loses", Sets.difference(old, now)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; ", subject + ", " + property + ": ", ""));
    }

    private static String items(List<String> items) {
        return items.isEmpty() ? "none" : Wording.commas(items);
    }

    private static String part(String verb, Set<String> items) {
        return items.isEmpty() ? "" : verb + " " + Wording.commas(items);
    }
}
