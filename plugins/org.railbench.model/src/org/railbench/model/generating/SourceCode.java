package org.railbench.model.generating;

import org.railbench.model.diagnostics.Wording;

/** Makes users' words safe in generated programs. */
public final class SourceCode {

    private SourceCode() {}

    /** ASCII, without what could end a comment of C, nest one or splice a line. */
    public static String comment(String words) {
        return Wording.withoutAccents(words).replace("°", "deg ").replaceAll("[^ -~]|[*?\\\\]", "_");
    }
}
