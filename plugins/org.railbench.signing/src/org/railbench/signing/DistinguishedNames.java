package org.railbench.signing;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.security.auth.x500.X500Principal;

/** Turns what the user typed into a certificate's subject. */
final class DistinguishedNames {
    private static final int MAX_LENGTH = 500;
    private static final Pattern COMMON_NAME = Pattern.compile("(?i)(^|[,;+/\\s])CN\\s*=");
    private static final Pattern SYNTAX = Pattern.compile("[,=+<>#;\"\\\\]");
    private static final Pattern ESCAPE_OR_NOT_VISIBLE_ASCII = Pattern.compile("\\\\.|[^!-~]");

    private DistinguishedNames() {}

    /** Text without {@code CN=} is taken as the common name, commas and all. */
    static X500Principal parse(String text) throws SigningException {
        String name = text.strip();
        if (name.isEmpty()
                || name.length() > MAX_LENGTH
                || !Wording.printable(name).equals(name)) {
            throw new SigningException("The signer's name must be one line of 1 to " + MAX_LENGTH
                    + " characters. Give a name such as \"CN=Project lead, O=Railway\".");
        }
        if (name.indexOf('\uFFFD') >= 0) { // What Java makes of arguments that the locale cannot decode.
            throw new SigningException("The signer's name has letters that could not be decoded. "
                    + "Run the command in a UTF-8 locale, such as LANG=C.UTF-8.");
        }
        try {
            return new X500Principal(
                    COMMON_NAME.matcher(name).find()
                            ? name
                            : "CN=" + SYNTAX.matcher(name).replaceAll("\\\\$0"));
        } catch (IllegalArgumentException e) {
            throw new SigningException(
                    "The name \"" + name + "\" is not a valid distinguished name. "
                            + "Write it like \"CN=Project lead, O=Railway\", or give a plain name.",
                    e);
        }
    }

    /**
     * The name in ASCII, which reaches a child process unchanged in any locale. Spaces are escaped too, because the
     * JDK misplaces a plain space that precedes an escape.
     */
    static String toAscii(X500Principal name) {
        return ESCAPE_OR_NOT_VISIBLE_ASCII.matcher(name.getName()).replaceAll(match -> {
            String found = match.group();
            String hex = HexFormat.of().withPrefix("\\").formatHex(found.getBytes(StandardCharsets.UTF_8));
            return Matcher.quoteReplacement(found.startsWith("\\") ? found : hex);
        });
    }
}
