package org.railbench.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.railbench.dsl.syntax.Token;
import org.railbench.dsl.text.SourceText;

/** Finds what can be folded away: blocks and comments of several lines. It works on a text with errors too. */
public final class Folding {
    private Folding() {}

    /** Each from its opening brace or mark to its last character, in the order of their starts. */
    public static List<Span> of(SourceText source) {
        List<Span> folds = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : Token.allOf(source.text())) {
            if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && !open.isEmpty()) {
                folds.add(Span.between(open.pop().offset(), token.end()));
            }
        }
        Highlighting.of(source.text()).stream()
                .filter(highlight -> highlight.style() == Highlighting.Style.COMMENT)
                .map(Highlighting.Highlight::span)
                .filter(comment -> startsLine(source, comment))
                .forEach(folds::add);
        return folds.stream()
                .filter(fold -> source.lineOf(fold.offset()) < source.lineOf(fold.end()))
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
    }

    private static boolean startsLine(SourceText source, Span span) {
        int lineStart = source.offsetOf(source.lineOf(span.offset()), 1);
        return source.text().substring(lineStart, span.offset()).isBlank();
    }
}
