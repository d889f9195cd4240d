package org.railbench.dsl.ide;

import java.util.Comparator;
import java.util.List;

/** Puts a text in the place of a stretch of another. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    /** The edits may come in any order, but must not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt((Edit each) -> each.span.offset())
                        .thenComparingInt(each -> each.span.length()))
                .toList()) {
            result.append(text, done, edit.span.offset()).append(edit.text);
            done = edit.span.end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
