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
        if (path.toString().equals("-")) {
            return in;
        }
        InputStream file = Files.newInputStream(path);
        return Files.isRegularFile(path) ? file : onlyReading(file);
    }

    /** A file's stream seeks when it is asked to skip or what is available, and so fails on a pipe. */
    private static InputStream onlyReading(InputStream source) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return source.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return source.read(buffer, offset, length);
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }
}
