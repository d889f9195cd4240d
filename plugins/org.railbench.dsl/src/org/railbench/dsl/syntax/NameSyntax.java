package org.railbench.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.railbench.dsl.services.RailGrammarAccess;

/** How a name is written: bare where it can be, otherwise in quotes. */
@Singleton
public class NameSyntax {
    private static final int LONGEST_NAME = 200;
    private static final Pattern BARE =
            Pattern.compile("[\\w\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u052F\\u1E00-\\u1EFF]+");

    private final Set<String> reserved;

    @Inject
    NameSyntax(RailGrammarAccess grammar) {
        Set<String> words = new TreeSet<>(GrammarUtil.getAllKeywords(grammar.getGrammar()));
        words.removeIf(word -> !BARE.matcher(word).matches());
        GrammarUtil.containedKeywords(grammar.getBareNameRule()).stream()
                .map(Keyword::getValue)
                .forEach(words::remove);
        reserved = Collections.unmodifiableSet(words);
    }

    /** The keywords that are a name only in quotes. */
    public Set<String> reserved() {
        return reserved;
    }

    public String write(String name) {
        return isBare(name) ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public String writeRouteId(String id) {
        return Arrays.stream(id.split("-", -1)).allMatch(this::isBare) ? id : write(id);
    }

    private boolean isBare(String name) {
        return BARE.matcher(name).matches() && !reserved.contains(name);
    }

    /** Accents are composed, since two names that look the same must be the same. */
    public static String read(String text, INode node) {
        String written = text.startsWith("\"") ? unquote(text, node) : text.replace(" ", "");
        String name = Normalizer.normalize(written, Normalizer.Form.NFC);
        if (name.isBlank()) {
            throw new ValueConverterException("A name cannot be empty.", node, null);
        }
        if (name.length() > LONGEST_NAME) {
            throw new ValueConverterException("A name can have at most " + LONGEST_NAME + " characters.", node, null);
        }
        return name;
    }

    private static String unquote(String text, INode node) {
        StringBuilder name = new StringBuilder();
        boolean escaped = false;
        for (char character : text.substring(1, Math.max(1, text.length() - 1)).toCharArray()) {
            if (escaped && character != '"' && character != '\\') {
                throw new ValueConverterException(
                        "In quotes, write \\\\ for a backslash and \\\" for a quote.", node, null);
            }
            if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                throw new ValueConverterException(
                        "A name cannot hold the invisible character U+%04X.".formatted((int) character), node, null);
            }
            escaped = !escaped && character == '\\';
            if (!escaped) {
                name.append(character);
            }
        }
        return name.toString();
    }
}
