package org.railbench.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * The grammar unfolded into a finite automaton, which it can be because no rule is recursive. Unlike the generated
 * parser, it knows at every token exactly what could have stood there.
 */
final class GrammarAutomaton {
    private static final String NAME_RULE = "BareName";

    /**
     * One place in the grammar at which a token is read.
     *
     * @param keyword null if it takes a token type
     * @param rules the rules that it stands in, the innermost first
     */
    record Slot(String keyword, Token.Type type, List<String> rules, State next) {}

    /** A place between two tokens. */
    static final class State {
        private final List<State> free = new ArrayList<>();
        private Slot slot;
    }

    private final State start = new State();
    private final State end;
    private final Set<String> reserved;

    GrammarAutomaton(AbstractRule entryRule, Set<String> reserved) {
        this.reserved = reserved;
        end = unfold(entryRule.getAlternatives(), start, List.of(entryRule.getName()));
    }

    Set<State> start() {
        return closure(List.of(start));
    }

    boolean isComplete(Set<State> states) {
        return states.contains(end);
    }

    static List<Slot> slots(Set<State> states) {
        return states.stream().map(state -> state.slot).filter(Objects::nonNull).toList();
    }

    /** The slots that take this token; none if it cannot stand here. */
    List<Slot> taking(Set<State> states, Token token) {
        List<Slot> taking = new ArrayList<>(1);
        for (State state : states) {
            if (state.slot != null && takes(state.slot, token)) {
                taking.add(state.slot);
            }
        }
        return taking;
    }

    static Set<State> after(List<Slot> slots) {
        return closure(slots.stream().map(Slot::next).toList());
    }

    private boolean takes(Slot slot, Token token) {
        if (slot.keyword() != null) {
            return token.is(slot.keyword());
        }
        if (slot.rules().get(0).equals(NAME_RULE)) {
            return token.isWordLike() && token.type() != Token.Type.QUOTED && !reserved.contains(token.text());
        }
        return slot.type() == token.type();
    }

    private static Set<State> closure(List<State> seeds) {
        Set<State> reached = new LinkedHashSet<>();
        seeds.forEach(seed -> reach(seed, reached));
        return reached;
    }

    private static void reach(State state, Set<State> reached) {
        if (reached.add(state)) {
            state.free.forEach(next -> reach(next, reached));
        }
    }

    private static State unfold(AbstractElement element, State from, List<String> rules) {
        State entry = new State();
        State exit = new State();
        from.free.add(entry);
        State last = unfoldOnce(element, entry, rules);
        if (GrammarUtil.isMultipleCardinality(element)) {
            last.free.add(entry);
        }
        last.free.add(exit);
        if (GrammarUtil.isOptionalCardinality(element)) {
            from.free.add(exit);
        }
        return exit;
    }

    private static State unfoldOnce(AbstractElement element, State from, List<String> rules) {
        State last = from;
        if (element instanceof Keyword keyword) {
            last = read(from, keyword.getValue(), Token.Type.KEYWORD, rules);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            last = unfold(literal.getLiteral(), from, rules);
        } else if (element instanceof Assignment assignment) {
            last = unfold(assignment.getTerminal(), from, rules);
        } else if (element instanceof CrossReference reference) {
            last = unfold(reference.getTerminal(), from, rules);
        } else if (element instanceof RuleCall call) {
            last = call(call.getRule(), from, rules);
        } else if (element instanceof Group group) {
            for (AbstractElement part : group.getElements()) {
                last = unfold(part, last, rules);
            }
        } else if (element instanceof Alternatives alternatives) {
            last = new State();
            for (AbstractElement alternative : alternatives.getElements()) {
                unfold(alternative, from, rules).free.add(last);
            }
        }
        return last;
    }

    private static State call(AbstractRule rule, State from, List<String> callers) {
        if (rule instanceof TerminalRule) {
            return read(from, null, Token.Type.valueOf(rule.getName()), callers);
        }
        List<String> rules =
                Stream.concat(Stream.of(rule.getName()), callers.stream()).toList();
        return rule.getName().equals(NAME_RULE)
                ? read(from, null, Token.Type.WORD, rules)
                : unfold(rule.getAlternatives(), from, rules);
    }

    private static State read(State from, String keyword, Token.Type type, List<String> rules) {
        from.slot = new Slot(keyword, type, rules, new State());
        return from.slot.next();
    }
}
