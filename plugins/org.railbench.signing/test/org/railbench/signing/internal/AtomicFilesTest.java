package org.railbench.signing.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final byte[] CONTENT = {1, 2, 3};

    @TempDir
    Path folder;

    @Test
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        AtomicFiles.write(link, CONTENT);
        assertArrayEquals(CONTENT, Files.readAllBytes(file));
        assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void refusesWhatItShouldNotReplace() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThrows(AccessDeniedException.class, () -> AtomicFiles.write(file, CONTENT));
        assertThrows(NoSuchFileException.class, () -> AtomicFiles.write(folder.resolve("no/file"), CONTENT));
        assertThrows(FileSystemException.class, () -> AtomicFiles.write(folder, CONTENT));
        assertThrows(FileSystemException.class, () -> AtomicFiles.write(loop, CONTENT));
        assertEquals("old", Files.readString(file));
        assertEquals(2, folder.toFile().list().length);
    }
}
