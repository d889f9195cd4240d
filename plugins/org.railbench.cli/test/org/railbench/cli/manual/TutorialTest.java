package org.railbench.cli.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cli.manual.Page.Block;

/** Follows the tutorial as its reader does, in an empty folder. */
class TutorialTest {
    @TempDir
    Path folder;

    @Test
    void everyStepGivesWhatThePageShows() throws Exception {
        for (Block block : Page.named("tutorial.md").blocks()) {
            if (block.tag().startsWith("rail save ")) {
                Files.writeString(folder.resolve(block.file()), block.text());
            } else if (block.tag().startsWith("rail add ")) {
                addBeforeTheLastBrace(block);
            } else if (block.language().equals("diff")) {
                replace(block);
            } else if (block.language().equals("console")) {
                for (String transcript : block.text().split("(?m)^(?=\\$ )")) {
                    new Transcript(transcript).followIn(folder);
                }
            }
        }
        String log = Files.readString(folder.resolve("Borek.log"));
        assertTrue(log.contains("L-Z2\tarrived"), "the tutorial ends with a train that has arrived:\n" + log);
    }

    private void addBeforeTheLastBrace(Block block) throws IOException {
        Path file = folder.resolve(block.file());
        StringBuilder text = new StringBuilder(Files.readString(file));
        Files.writeString(file, text.insert(text.lastIndexOf("}"), block.text()));
    }

    private void replace(Block diff) throws IOException {
        Path file = folder.resolve(diff.file());
        String text = Files.readString(file);
        String old = linesMarked("-", diff);
        assertEquals(1, text.split(Pattern.quote(old), -1).length - 1, diff + " must fit one place");
        Files.writeString(file, text.replace(old, linesMarked("+", diff)));
    }

    private static String linesMarked(String mark, Block diff) {
        return diff.text()
                .lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }
}
