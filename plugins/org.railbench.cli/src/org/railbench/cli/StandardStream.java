package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.nio.charset.Charset;

/** The text of a standard stream is UTF-8, unless the stream is a Windows console, which has a code page. */
enum StandardStream {
    IN("sun.stdin.encoding"),
    OUT("sun.stdout.encoding"),
    ERR("sun.stderr.encoding");

    /** Some JDKs set this for a stream that is a console, even while another stream is redirected. */
    private final String codePageProperty;

    StandardStream(String codePageProperty) {
        this.codePageProperty = codePageProperty;
    }

    Charset charset() {
        if (File.separatorChar != '\\') {
            return UTF_8;
        }
        String codePage = System.getProperty(codePageProperty);
        if (codePage != null && Charset.isSupported(codePage)) {
            return Charset.forName(codePage);
        }
        Console console = System.console();
        return console == null ? UTF_8 : console.charset();
    }
}
