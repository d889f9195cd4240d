package org.railbench.signing.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words a failure to read or write a file, where the JDK gives only the path. */
public final class FileProblems {
    private FileProblems() {}

    public static String describe(IOException failure) {
        if (!(failure instanceof FileSystemException onFile) || onFile.getReason() != null) {
            return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        }
        String cause = "cannot be used";
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            cause = "it is a file, where a folder must go";
        }
        return onFile.getFile() + ": " + cause;
    }
}
