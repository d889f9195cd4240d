package org.railbench.commissioning.trace;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses lines of a trace.
 *
 * @param text phrases between commas, of which a line must hold one as whole words, in any case; empty for all lines
 * @param least the least interesting kind to keep
 */
public record TraceFilter(String text, Message.Kind least) {
    public static final TraceFilter ALL = new TraceFilter("", Message.Kind.ROUTINE);

    Predicate<Message> compile() {
        List<String> phrases = Stream.of(text.toLowerCase(Locale.ROOT).split(","))
                .map(String::strip)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
        if (phrases.isEmpty()) {
            return message -> message.kind().compareTo(least) >= 0;
        }
        Map<Message, Boolean> judged = new IdentityHashMap<>();
        return message -> message.kind().compareTo(least) >= 0
                && judged.computeIfAbsent(message, any -> holdsAny(message, phrases));
    }

    private static boolean holdsAny(Message message, List<String> phrases) {
        String words = (message.source() + "\n" + message.meaning()).toLowerCase(Locale.ROOT);
        String raw = message.raw().toLowerCase(Locale.ROOT);
        return phrases.stream()
                .anyMatch(phrase ->
                        holds(words, phrase) || phrase.startsWith(":") && raw.startsWith(phrase) || holds(raw, phrase));
    }

    /** As whole words, or "module 1" would find modules 10 to 19, and "signal L" signal L1. */
    private static boolean holds(String text, String phrase) {
        for (int start = text.indexOf(phrase); start >= 0; start = text.indexOf(phrase, start + 1)) {
            if (!isWordPart(text, start - 1) && !isWordPart(text, start + phrase.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWordPart(String text, int position) {
        return position >= 0 && position < text.length() && Character.isLetterOrDigit(text.charAt(position));
    }
}
