package org.railbench.dsl.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;

/** Words a syntax error for an engineer. */
final class SyntaxMessages {
    private static final int LONGEST_QUOTE = 40;
    private static final Set<String> ROW_PARTS =
            Set.of("points", "limit", "flank", "fouling", "overlap", "closes", "conflicts");

    /**
     * Where the text stopped making sense.
     *
     * @param previous null at the start of the file
     * @param found null at its end
     * @param rules the grammar rules in which the previous token stood
     * @param blocks for each open block, the innermost first, the states from which its statements start
     */
    record Situation(
            Token previous,
            Token found,
            Set<GrammarAutomaton.State> states,
            List<String> rules,
            List<Set<GrammarAutomaton.State>> blocks) {}

    private final GrammarAutomaton automaton;
    private final Set<String> reserved;

    SyntaxMessages(GrammarAutomaton automaton, Set<String> reserved) {
        this.automaton = automaton;
        this.reserved = reserved;
    }

    SyntaxProblem describe(Situation situation) {
        Token found = situation.found();
        if (found == null) {
            String missing = isBetweenStatements(situation) ? "a closing }" : expected(situation);
            return after(
                    situation.previous(),
                    "The file ends where " + missing + " should follow. It may have been cut short.");
        }
        if (found.type() == Token.Type.INVALID) {
            return at(found, invalid(situation));
        }
        if (isBetweenStatements(situation)) {
            return at(found, strayWord(situation));
        }
        String form =
                Forms.of(situation.rules()).map(text -> " The form is: " + text).orElse("");
        Token previous = situation.previous();
        if (found.startsLine() && previous != null && suggestion(situation).isEmpty()) {
            return after(
                    previous, "After %s, %s should follow.%s".formatted(quote(previous), expected(situation), form));
        }
        if (reserved.contains(found.text()) && expectsName(situation)) {
            return at(
                    found,
                    "A name should stand here, but %s is a word of the language. As a name it needs quotes: \"%s\""
                            .formatted(quote(found), found.text()));
        }
        String suggestion = suggestion(situation);
        return at(
                found,
                "Found %s where %s should stand.%s"
                        .formatted(
                                quote(found),
                                expected(situation),
                                suggestion.isEmpty() ? hint(situation) + form : suggestion));
    }

    /** Whether a brace is missing, so that it is unknown which block the following statements belong to. */
    boolean isAboutBraces(Situation situation) {
        return keywords(situation.states()).contains("{") || belongsFurtherOut(situation);
    }

    private boolean belongsFurtherOut(Situation situation) {
        return situation.found().startsLine()
                && isBetweenStatements(situation)
                && !situation.blocks().isEmpty()
                && Stream.concat(situation.blocks().stream().skip(1), Stream.of(automaton.start()))
                        .anyMatch(outer ->
                                !automaton.taking(outer, situation.found()).isEmpty());
    }

    private String strayWord(Situation situation) {
        Token found = situation.found();
        if (belongsFurtherOut(situation)) {
            return quote(found) + " cannot stand inside this block. Is a closing } missing before it?";
        }
        String suggestion = suggestion(situation);
        if (situation.blocks().isEmpty()) {
            boolean closedEarly =
                    situation.previous() != null && situation.previous().is("}") && suggestion.isEmpty();
            return "Found %s outside any station.%s"
                    .formatted(
                            quote(found),
                            closedEarly
                                    ? " Is there a } too many, here or above?"
                                    : suggestion.isEmpty()
                                            ? " A file holds blocks of the form: station NAME { ... }"
                                            : suggestion);
        }
        if (found.startsLine() || situation.previous().is("{")) {
            List<String> starts = keywords(situation.blocks().get(0)).stream()
                    .filter(word -> !"}".equals(word))
                    .toList();
            return "No statement here begins with %s.%s"
                    .formatted(
                            quote(found),
                            suggestion.isEmpty() ? " One can begin with: " + Wording.commas(starts) : suggestion);
        }
        String form = situation.previous().is("}")
                ? ""
                : Forms.of(situation.rules())
                        .map(text -> " The form is: " + text)
                        .orElse("");
        return "%s does not belong here.%s"
                .formatted(quote(found), suggestion.isEmpty() ? hint(situation) + form : suggestion);
    }

    private static String hint(Situation situation) {
        if (situation.rules().contains("Row")
                && ROW_PARTS.contains(situation.found().text())) {
            return " A route's parts stand in a fixed order.";
        }
        // In a list it is more likely the comma that is missing.
        if (situation.rules().contains("BareName")
                && situation.found().type() == Token.Type.WORD
                && !keywords(situation.states()).contains(",")) {
            return " A name or state with spaces needs quotes.";
        }
        boolean insideName = situation.previous().isWordLike()
                && situation.previous().end() == situation.found().offset();
        return insideName && (situation.found().is("-") || situation.found().is("."))
                ? " A name with other signs than letters, digits and _ needs quotes."
                : "";
    }

    private boolean isBetweenStatements(Situation situation) {
        return automaton.isComplete(situation.states())
                || keywords(situation.states()).contains("}");
    }

    private static String invalid(Situation situation) {
        String text = situation.found().text();
        if (text.startsWith("/*")) {
            return "This comment is never closed. End it with */";
        }
        if (text.startsWith("\"")) {
            return "This name has no closing quote on its line.";
        }
        int sign = text.codePointAt(0);
        String advice =
                switch (sign) {
                    case ';' -> "Statements need no semicolon, and lists take commas.";
                    case '#' -> "A comment begins with //";
                    case '\'', '\u201C', '\u201D', '\u201E' -> "Names are quoted with the plain sign \"";
                    case '\u2013', '\u2014', '\u2192', '>' -> "A connection is written --, and a route's arrow ->";
                    default -> "If it is part of a name, put the name in quotes.";
                };
        boolean visible = sign > ' ' && sign < Byte.MAX_VALUE || Character.isLetter(sign);
        return "The character %s has no meaning here. %s"
                .formatted(visible ? "'" + Character.toString(sign) + "'" : "U+%04X".formatted(sign), advice);
    }

    private static String suggestion(Situation situation) {
        if (situation.found().type() != Token.Type.WORD) {
            return "";
        }
        List<String> words = keywords(situation.states()).stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .toList();
        String text = situation.found().text();
        // A short word is more likely a name out of place than a misspelt keyword.
        return text.length() < 3 ? "" : Spelling.didYouMean(text, words);
    }

    private static boolean expectsName(Situation situation) {
        return GrammarAutomaton.slots(situation.states()).stream().anyMatch(slot -> slot.type() == Token.Type.QUOTED);
    }

    private static String expected(Situation situation) {
        Set<String> things = new LinkedHashSet<>();
        boolean name = expectsName(situation);
        for (GrammarAutomaton.Slot slot : GrammarAutomaton.slots(situation.states())) {
            if (slot.rules().contains("Value")) {
                things.add("a value");
            } else if (slot.keyword() == null) {
                things.add(slot.type() == Token.Type.DIGITS ? "a number" : "a name");
            } else if (!name
                    && !slot.rules().contains("SignedNumber")
                    && !slot.rules().contains("RouteName")) {
                things.add("'" + slot.keyword() + "'");
            }
        }
        return Wording.or(things);
    }

    private static List<String> keywords(Set<GrammarAutomaton.State> states) {
        return GrammarAutomaton.slots(states).stream()
                .map(GrammarAutomaton.Slot::keyword)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static String quote(Token token) {
        return "'"
                + (token.text().length() > LONGEST_QUOTE
                        ? token.text().substring(0, LONGEST_QUOTE) + "..."
                        : token.text())
                + "'";
    }

    private static SyntaxProblem at(Token token, String message) {
        return new SyntaxProblem(token.offset(), token.text().length(), message);
    }

    private static SyntaxProblem after(Token token, String message) {
        return new SyntaxProblem(token.end(), 0, message);
    }
}
