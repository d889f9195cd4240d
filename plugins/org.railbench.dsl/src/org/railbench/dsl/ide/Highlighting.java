package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.Token;

/** Tells keywords, values, quoted names and comments apart. It needs no parse, so it works on any piece of a text. */
public final class Highlighting {
    public enum Style {
        KEYWORD,
        VALUE,
        QUOTED,
        COMMENT
    }

    public record Highlight(Span span, Style style) {}

    private static final Set<String> RESERVED =
            RailLanguage.standalone().names().reserved();
    private static final Set<String> VALUES = values(RailLanguage.standalone().grammar());

    private static final Set<String> BEFORE_NAMES = Set.of(
            "network",
            "device",
            "message",
            "channel",
            "base",
            "terminal",
            "cegnet",
            "map",
            "field",
            "vehicle",
            "uses",
            "consist",
            "car",
            "type");

    private Highlighting() {}

    /** In the order of the text. */
    public static List<Highlight> of(String text) {
        List<Highlight> highlights = new ArrayList<>();
        int done = 0;
        boolean nameExpected = false;
        for (Token token : Token.allOf(text)) {
            addComments(text, done, token.offset(), highlights);
            Span span = Span.between(token.offset(), token.end());
            boolean reserved = RESERVED.contains(token.text());
            if (token.type() == Token.Type.QUOTED) {
                highlights.add(new Highlight(span, Style.QUOTED));
            } else if (token.type() == Token.Type.KEYWORD
                    && token.isWordLike()
                    && (reserved || !nameExpected || token.startsLine())) {
                highlights.add(new Highlight(span, VALUES.contains(token.text()) ? Style.VALUE : Style.KEYWORD));
            }
            nameExpected = reserved || precedesName(token, nameExpected);
            done = token.end();
        }
        addComments(text, done, text.length(), highlights);
        return highlights;
    }

    private static boolean precedesName(Token token, boolean isName) {
        return token.is("--")
                || token.is("->")
                || BEFORE_NAMES.contains(token.text()) && (token.startsLine() || !isName);
    }

    /** Between two tokens there is only white space and comment. */
    private static void addComments(String text, int start, int end, List<Highlight> highlights) {
        String gap = text.substring(start, end);
        int first = gap.indexOf('/');
        if (first >= 0) {
            highlights.add(new Highlight(
                    Span.between(start + first, start + gap.stripTrailing().length()), Style.COMMENT));
        }
    }

    /** The words that only ever stand in an enumeration, such as entry and red. */
    private static Set<String> values(Grammar grammar) {
        Set<String> values = new HashSet<>();
        GrammarUtil.allEnumRules(grammar).forEach(rule -> values.addAll(keywordsOf(rule)));
        GrammarUtil.allParserRules(grammar).stream()
                .filter(rule -> !GrammarUtil.isDatatypeRule(rule))
                .forEach(rule -> keywordsOf(rule).forEach(values::remove));
        values.removeAll(RESERVED);
        values.add("diverging");
        return values;
    }

    private static List<String> keywordsOf(AbstractRule rule) {
        return GrammarUtil.containedKeywords(rule).stream()
                .map(Keyword::getValue)
                .toList();
    }
}
