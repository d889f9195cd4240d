package org.railbench.model.generating;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes users' words safe in generated programs. */
public final class SourceCode {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private SourceCode() {}

    /** ASCII, without what could end a comment of C, nest one or splice a line. */
    public static String comment(String words) {
        return withoutAccents(words).replace("°", "deg ").replaceAll("[^ -~]|[*?\\\\]", "_");
    }

    public static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    }
}
