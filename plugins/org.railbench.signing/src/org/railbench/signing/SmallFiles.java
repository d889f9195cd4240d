package org.railbench.signing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Reads a whole file without letting a wrong path exhaust memory or block on a pipe. */
final class SmallFiles {
    private SmallFiles() {}

    /** The content, or nothing if it is longer than the limit. */
    static Optional<byte[]> read(Path file, int maxBytes) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new FileSystemException(file.toString(), null, "it is not a regular file");
        }
        if (attributes.size() > maxBytes) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(maxBytes + 1);
            return content.length > maxBytes ? Optional.empty() : Optional.of(content);
        }
    }
}
