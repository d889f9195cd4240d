package org.railbench.ui.document;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;

/** Reads a .rail file from the disk, as the command line does. Not for the UI thread. */
public final class SavedFile {
    private SavedFile() {}

    public static RailDocument check(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder, where a .rail file is needed");
        }
        try {
            return RailLanguage.standalone().check(TextFile.read(file).source());
        } catch (UnreadableTextException unreadable) {
            return RailDocument.of(unreadable);
        }
    }
}
