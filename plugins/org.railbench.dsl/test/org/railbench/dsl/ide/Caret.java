package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.Stations;

/** A text in which | marks the caret. */
record Caret(String text, int offset) {
    static final String LHOTA = Stations.text("lhota");

    static Caret in(String marked) {
        return new Caret(marked.replace("|", ""), marked.indexOf('|'));
    }

    /** Lhota, with the caret in a piece of it. */
    static Caret at(String marked) {
        return in(changed(LHOTA, marked.replace("|", ""), marked));
    }

    static String changed(String text, String piece, String replacement) {
        assertTrue(text.contains(piece), piece);
        return text.replaceFirst(Pattern.quote(piece), Matcher.quoteReplacement(replacement));
    }

    RailDocument document() {
        return Stations.check(text);
    }

    String renamed(String name) {
        RailDocument document = document();
        return Renaming.rename(
                document, Occurrences.subjectAt(document, offset).orElseThrow().target(), name);
    }
}
