package org.railbench.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.railbench.dsl.syntax.Token;

/**
 * Asks Xtext's content assist parser what may follow some tokens. The parser sees only the heads of the open blocks
 * and the last statement, so neither the size of the file nor a mistake elsewhere in it matters.
 */
final class Expectations {
    private final List<Token> heads = new ArrayList<>();
    private final List<Token> statement;
    private final Set<AbstractElement> starts;

    Expectations(List<Token> before) {
        Deque<Integer> open = new ArrayDeque<>();
        int afterBrace = 0;
        for (int index = 0; index < before.size(); index++) {
            if (before.get(index).is("{")) {
                open.addLast(index);
            } else if (before.get(index).is("}")) {
                open.pollLast();
            }
            afterBrace = isBrace(before.get(index)) ? index + 1 : afterBrace;
        }
        open.forEach(brace -> heads.addAll(before.subList(startOfHead(before, brace), brace + 1)));
        starts = following(heads);
        int start = before.size() - 1;
        while (start > afterBrace && !startsStatement(before.get(start))) {
            start--;
        }
        statement = before.subList(Math.max(start, afterBrace), before.size());
    }

    /** The tokens of the statement that the caret is in or after. */
    List<Token> statement() {
        return statement;
    }

    /** The tokens that open the blocks around the caret, the outermost first. */
    List<Token> heads() {
        return heads;
    }

    /** A new statement is proposed only on a new line, although the grammar would take one anywhere. */
    Set<AbstractElement> next(boolean onNewLine) {
        Set<AbstractElement> next =
                following(Stream.concat(heads.stream(), statement.stream()).toList());
        if (onNewLine || statement.isEmpty()) {
            next.addAll(starts);
        } else if (starts.stream().filter(Keyword.class::isInstance).allMatch(next::contains)) {
            next.removeAll(starts);
        }
        return next;
    }

    private boolean startsStatement(Token token) {
        return token.startsLine()
                && starts.stream().anyMatch(start -> start instanceof Keyword keyword && token.is(keyword.getValue()));
    }

    private static int startOfHead(List<Token> tokens, int brace) {
        int start = Math.max(0, brace - 1);
        while (start > 0 && !tokens.get(start).startsLine() && !isBrace(tokens.get(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isBrace(Token token) {
        return token.is("{") || token.is("}");
    }

    private static Set<AbstractElement> following(List<Token> tokens) {
        String input = tokens.stream().map(token -> token.text() + " ").collect(Collectors.joining());
        Collection<FollowElement> follow =
                RailIdeModule.service(IContentAssistParser.class).getFollowElements(input, true);
        Set<AbstractElement> elements = new LinkedHashSet<>();
        RailIdeModule.service(FollowElementComputer.class).computeFollowElements(follow, elements);
        // Xtext does not look into a rule that is only a choice of words, such as the units.
        List.copyOf(elements).stream()
                .filter(RuleCall.class::isInstance)
                .map(call -> ((RuleCall) call).getRule())
                .filter(rule -> rule instanceof ParserRule
                        && GrammarUtil.isDatatypeRule(rule)
                        && GrammarUtil.containedRuleCalls(rule).isEmpty())
                .forEach(rule -> elements.addAll(GrammarUtil.containedKeywords(rule)));
        return elements;
    }
}
