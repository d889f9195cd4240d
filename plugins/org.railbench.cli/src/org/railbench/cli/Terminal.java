package org.railbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What a command talks to: results go to {@code out}, progress and problems to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment) {
    /** Says something beside the result, after whatever has been printed so far. */
    void note(String sentence) {
        out.flush();
        err.println(sentence);
    }

    void warn(String sentence) {
        note("warning: " + sentence);
    }

    /** A file's bytes; - stands for standard input. */
    InputStream open(Path path) throws IOException {
        return path.toString().equals("-") ? in : Files.newInputStream(path);
    }
}
