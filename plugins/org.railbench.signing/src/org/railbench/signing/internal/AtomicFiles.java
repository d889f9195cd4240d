package org.railbench.signing.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;

/** Writes a file so that a reader, or a crash, finds the old content or the new one and never a mixture. */
public final class AtomicFiles {
    private static final int MAX_LINKS = 40;
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    /** Writes a file's content. It must leave the stream open, with nothing held back in a buffer of its own. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Creates or replaces a file in an existing folder. Keeps its permissions and writes through symbolic links. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content), false);
    }

    /** The same, for content that is too large to be put together in memory first. */
    public static void stream(Path file, Content content) throws IOException {
        write(file, content, false);
    }

    /** Like {@link #write(Path, byte[])}, but only the owner can read the result. */
    public static void writeSecret(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content), true);
    }

    /** Fails as writing would for a missing folder or a read-only file, and changes nothing. */
    public static void checkWritable(Path file) throws IOException {
        Path target = followLinks(file);
        if (Files.isDirectory(target)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (!Files.isDirectory(target.getParent())) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        if (!Files.isWritable(target.getParent())) {
            throw new AccessDeniedException(file.toString(), null, "its folder is read-only");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not a regular file");
        }
        if (Files.exists(target) && isReadOnly(target)) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
    }

    private static void write(Path file, Content content, boolean secret) throws IOException {
        checkWritable(file);
        Path target = followLinks(file);
        Path temporary = target.resolveSibling(".railbench-" + UUID.randomUUID() + ".tmp");
        boolean posix = hasPosixPermissions(target);
        boolean keepPermissions = posix && !secret && Files.exists(target);
        try {
            if (posix && (secret || keepPermissions)) {
                Files.createFile(temporary, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            } else {
                Files.createFile(temporary);
            }
            writeToDisk(temporary, content);
            if (keepPermissions) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void writeToDisk(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    // Path.toRealPath would fail on a link whose target is yet to be written.
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    // The administrator may write anything, so the permission bits count as well.
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || hasPosixPermissions(file)
                        && !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
    }

    private static boolean hasPosixPermissions(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
