package org.railbench.station.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.railbench.signing.internal.Checksums;

/** Turns a name into a file name that stays inside its folder on every system. */
public final class FileNames {
    private static final int MOST_BYTES = 200;
    private static final Pattern UNSAFE = Pattern.compile("[<>:\"/\\\\|?*%\\p{Cntrl}]|^[. ]|[. ]$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM\\d|LPT\\d)(\\..*)?");

    private FileNames() {}

    /** The name itself, with what a file name cannot hold written as %XX. */
    public static String of(String name) {
        String safe =
                UNSAFE.matcher(name).replaceAll(match -> escape(match.group().charAt(0)));
        if (WINDOWS_DEVICE.matcher(safe).matches()) {
            safe = escape(safe.charAt(0)) + safe.substring(1);
        }
        if (safe.getBytes(UTF_8).length > MOST_BYTES) {
            String start = safe.substring(0, safe.offsetByCodePoints(0, MOST_BYTES / 5));
            safe = start + "-" + Checksums.sha256(name.getBytes(UTF_8)).substring(0, 16);
        }
        return safe;
    }

    private static String escape(char character) {
        return "%%%02X".formatted((int) character);
    }
}
