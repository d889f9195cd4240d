package org.railbench.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.railbench.dsl.services.RailGrammarAccess;

/** Finds the syntax errors of a text that the parser has refused: one for each faulty statement. */
public final class SyntaxExplainer {
    private static final int MOST_PROBLEMS = 20;

    private final GrammarAutomaton automaton;
    private final SyntaxMessages messages;

    @Inject
    SyntaxExplainer(RailGrammarAccess grammar, NameSyntax names) {
        automaton = new GrammarAutomaton(grammar.getRailFileRule(), names.reserved());
        messages = new SyntaxMessages(automaton, names.reserved());
    }

    public List<SyntaxProblem> explain(String text) {
        return new Walk(Token.allOf(text)).run();
    }

    /** One pass over the tokens. */
    private final class Walk {
        private final List<Token> tokens;
        private final List<SyntaxProblem> problems = new ArrayList<>();
        /** For each open block, the states from which a statement in it starts. */
        private final Deque<Set<GrammarAutomaton.State>> blocks = new ArrayDeque<>();

        private Set<GrammarAutomaton.State> states = automaton.start();
        private List<String> rules = List.of();

        Walk(List<Token> tokens) {
            this.tokens = tokens;
        }

        List<SyntaxProblem> run() {
            int position = 0;
            while (position < tokens.size()) {
                if (accept(tokens.get(position))) {
                    position++;
                } else {
                    problems.add(messages.describe(situation(position)));
                    position = problems.size() < MOST_PROBLEMS ? resume(position) : -1;
                    if (position < 0) {
                        return problems;
                    }
                }
            }
            if (!automaton.isComplete(states)) {
                problems.add(messages.describe(situation(position)));
            }
            return problems;
        }

        private boolean accept(Token token) {
            List<GrammarAutomaton.Slot> slots = automaton.taking(states, token);
            if (slots.isEmpty()) {
                return false;
            }
            states = GrammarAutomaton.after(slots);
            rules = slots.get(0).rules();
            if (token.is("{")) {
                blocks.push(states);
            } else if (token.is("}")) {
                blocks.pop();
            }
            return true;
        }

        private SyntaxMessages.Situation situation(int position) {
            return new SyntaxMessages.Situation(
                    position > 0 ? tokens.get(position - 1) : null,
                    position < tokens.size() ? tokens.get(position) : null,
                    states,
                    rules,
                    List.copyOf(blocks));
        }

        /** Where the next statement of this block starts; -1 once braces are in doubt, as all after would be noise. */
        private int resume(int failed) {
            Token culprit = tokens.get(failed);
            if (blocks.isEmpty() || culprit.text().startsWith("/*") || messages.isAboutBraces(situation(failed))) {
                return -1;
            }
            states = blocks.peek();
            for (int position = failed; position < tokens.size(); position++) {
                Token token = tokens.get(position);
                boolean continuesList = tokens.get(position - 1).is(",") && position > failed;
                if (token.is("{")) {
                    return -1;
                }
                if (closesBlock(position)
                        || token.startsLine()
                                && !continuesList
                                && !automaton.taking(states, token).isEmpty()) {
                    return position;
                }
            }
            return -1;
        }

        /** A brace in the middle of a faulty statement is more likely the fault than the end of the block. */
        private boolean closesBlock(int position) {
            return tokens.get(position).is("}")
                    && (position + 1 == tokens.size()
                            || tokens.get(position + 1).startsLine());
        }
    }
}
