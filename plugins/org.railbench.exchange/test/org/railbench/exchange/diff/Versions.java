package org.railbench.exchange.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;

/** Texts to compare. */
final class Versions {
    private Versions() {}

    static String example(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("railbench.root"), "examples", name, name + ".rail"));
    }

    static Version of(String text) throws DiffException {
        return Version.of(RailLanguage.standalone().check(new SourceText("test.rail", text)));
    }
}
