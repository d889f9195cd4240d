package org.railbench.cli;

import java.io.Console;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Gets a keystore's password without it ever standing in an argument list. */
final class Passwords {
    static final String HELP = "%nThe password comes from the variable RAILBENCH_KEYSTORE_PASSWORD, or from a prompt.";

    private static final String VARIABLE = "RAILBENCH_KEYSTORE_PASSWORD";

    private Passwords() {}

    /** A keystore that does not exist yet has its password asked twice, since a typing error would lose the key. */
    static char[] of(Path keystore, Terminal terminal) throws Refusal {
        String given = terminal.environment().get(VARIABLE);
        if (given != null) {
            return given.toCharArray();
        }
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("Password for %s: ", keystore);
        if (typed == null) {
            throw new Refusal(
                    Status.WRONG_USAGE,
                    "No password was given. Set " + VARIABLE + ", or run the command in a terminal.");
        }
        if (!Files.exists(keystore) && !Arrays.equals(typed, console.readPassword("The same again: "))) {
            throw new Refusal(Status.FAILED, "The two passwords differ. Nothing was written.");
        }
        return typed;
    }
}
