package org.railbench.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Map;

/** What a command talks to: results go to {@code out}, progress and problems to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment) {
    /** Says something beside the result, after whatever has been printed so far. */
    void note(String sentence) {
        out.flush();
        err.println(sentence);
    }
}
