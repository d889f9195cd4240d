package org.railbench.cegnet.check;

import java.util.Locale;
import java.util.regex.Pattern;
import org.railbench.cegnet.config.Role;
import org.railbench.model.diagnostics.Wording;

/** What messages and fields are called in generated C and in Wireshark's filters. */
public final class Identifiers {
    private static final Pattern FOREIGN = Pattern.compile("[^a-z0-9_]");

    private Identifiers() {}

    /** In lower case, without accents; a sign becomes _, and a letter of another script its code. */
    public static String of(String name) {
        String plain = Wording.withoutAccents(name).toLowerCase(Locale.ROOT);
        return plain.isEmpty()
                ? "_"
                : FOREIGN.matcher(plain).replaceAll(match -> {
                    int character = match.group().codePointAt(0);
                    return Character.isLetterOrDigit(character) ? "u" + Integer.toHexString(character) : "_";
                });
    }

    /** Such as qmsg_master_traction. */
    public static String of(String message, Role role, String field) {
        return of(message) + "_" + role.word() + "_" + of(field);
    }
}
