package org.railbench.cli.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railbench.cli.Run;

/**
 * A page of the manual.
 *
 * @param prose its text without the fenced blocks
 */
record Page(Path path, String prose, List<Block> blocks) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^( *)(```+|~~~+)([^\\n]*)\\n(.*?)^ *\\2 *$");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** @param tag the words after the opening fence */
    record Block(String place, String tag, String text) {
        String language() {
            return tag.split(" ")[0];
        }

        /** The tag's last word, where that names a file. */
        String file() {
            return tag.substring(tag.lastIndexOf(' ') + 1);
        }

        @Override
        public String toString() {
            return place;
        }
    }

    static List<Page> all() {
        try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::read)
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Page named(String name) {
        return read(Run.ROOT.resolve("docs").resolve(name));
    }

    static Page read(Path path) {
        String text = textOf(path);
        List<Block> blocks = new ArrayList<>();
        Matcher fence = FENCED.matcher(text);
        while (fence.find()) {
            long line = text.substring(0, fence.start()).lines().count() + 1;
            String body = fence.group(4).indent(-fence.group(1).length());
            blocks.add(new Block(path.getFileName() + ":" + line, fence.group(3).strip(), body));
        }
        return new Page(path, fence.replaceAll(""), blocks);
    }

    static String textOf(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** What the prose sets between backticks. */
    Stream<String> codeSpans() {
        return CODE.matcher(prose).results().map(span -> span.group(1).replace('\n', ' '));
    }

    String proseWithoutCode() {
        return CODE.matcher(prose).replaceAll("code");
    }

    @Override
    public String toString() {
        return path.getFileName().toString();
    }
}
