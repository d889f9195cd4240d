package org.railbench.signing.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SHA-256 in lower-case hex, and lists of it in the format of {@code sha256sum}. */
public final class Checksums {
    /** The library entry that lists the other generated files. */
    public static final String ENTRY = "META-INF/railbench/SHA256SUMS";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *]([^\\\\\\p{Cntrl}]+)");

    private Checksums() {}

    public static String sha256(byte[] content) {
        return HexFormat.of().formatHex(newDigest().digest(content));
    }

    public static String sha256(Path file) throws IOException {
        MessageDigest digest = newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /**
     * Writes one line for each file.
     *
     * @throws IllegalArgumentException if a hash is malformed, or a path has a backslash or a control character
     */
    public static String format(SortedMap<String, String> pathToHash) {
        StringBuilder text = new StringBuilder();
        pathToHash.forEach((path, hash) -> {
            String line = hash + "  " + path;
            if (!LINE.matcher(line).matches()) {
                throw new IllegalArgumentException("'" + line + "' is not a SHA-256 followed by a plain path");
            }
            text.append(line).append('\n');
        });
        return text.toString();
    }

    /**
     * Reads a list into a map from path to hash.
     *
     * @throws IllegalArgumentException if a line is malformed or repeats a path
     */
    public static SortedMap<String, String> parse(String text) {
        SortedMap<String, String> pathToHash = new TreeMap<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            Matcher fields = LINE.matcher(line);
            if (!fields.matches()) {
                throw new IllegalArgumentException("line " + number + " is not a SHA-256 followed by a plain path");
            }
            if (pathToHash.put(fields.group(2), fields.group(1).toLowerCase(Locale.ROOT)) != null) {
                throw new IllegalArgumentException("line " + number + " repeats the path " + fields.group(2));
            }
        }
        return pathToHash;
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform must provide SHA-256", e);
        }
    }
}
