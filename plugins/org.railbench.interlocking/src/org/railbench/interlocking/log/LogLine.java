package org.railbench.interlocking.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** One line of a traffic log: fields between tabs, the last of which is the CRC-32 of the rest. */
final class LogLine {
    static final String START = "railbench-log";
    static final int FORMAT = 1;

    private static final Pattern ESCAPED = Pattern.compile("%(25|09|0A|0D)");

    private LogLine() {}

    static String write(List<String> fields) {
        String body = fields.stream()
                .map(field -> field.replace("%", "%25")
                        .replace("\t", "%09")
                        .replace("\n", "%0A")
                        .replace("\r", "%0D"))
                .collect(Collectors.joining("\t"));
        return body + "\t" + checksum(body) + "\n";
    }

    /** Empty if the line is damaged or cut short. */
    static Optional<List<String>> read(String line) {
        int end = line.lastIndexOf('\t');
        if (end < 0 || !checksum(line.substring(0, end)).equals(line.substring(end + 1))) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(line.substring(0, end).split("\t", -1))
                .map(field -> ESCAPED.matcher(field)
                        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16))))
                .toList());
    }

    private static String checksum(String body) {
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
