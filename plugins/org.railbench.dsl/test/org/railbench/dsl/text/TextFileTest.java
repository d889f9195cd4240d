package org.railbench.dsl.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railbench.dsl.Stations;
import org.railbench.dsl.TextCheck;
import org.railbench.model.diagnostics.Diagnostic;

class TextFileTest {
    private static final String TEXT = "// Příliš žluťoučký kůň\nstation Žďár {\n}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1250,false"
    })
    void readsAndRewritesInTheFilesOwnForm(String charset, boolean marked) throws Exception {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String mark = marked ? "\uFEFF" : "";
            Path path = write((mark + TEXT.replace("\n", lineEnd)).getBytes(charset));
            TextFile file = TextFile.read(path);
            assertEquals(TEXT, file.source().text());
            file.rewrite(TEXT + "// ř\n");
            assertArrayEquals(
                    (mark + (TEXT + "// ř\n").replace("\n", lineEnd)).getBytes(charset), Files.readAllBytes(path));
        }
    }

    @Test
    void aCzechWordThatIsAlsoValidUtf8IsStillWindows1250() throws Exception {
        assertEquals(
                "station VÝŠKA {}",
                TextFile.read(write("station VÝŠKA {}".getBytes("windows-1250")))
                        .source()
                        .text());
    }

    @Test
    void mixedEncodingsAreRefusedAtTheirPlace() throws IOException {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write("// Žďár\n// ".getBytes(UTF_8));
        mixed.write("Žďár".getBytes("windows-1250"));
        Diagnostic refusal = refusal(mixed.toByteArray());
        assertEquals(
                List.of(TextCheck.ENCODING, 2, 4),
                List.of(
                        refusal.check(),
                        refusal.location().line(),
                        refusal.location().column()));
    }

    @Test
    void binaryOversizedAndEmptyFilesAreRefused() throws IOException {
        assertEquals(
                TextCheck.NOT_TEXT,
                refusal(new byte[] {'P', 'K', 3, 4, 20, 0, 8, 9, 1, 1}).check());
        assertEquals(
                TextCheck.FILE_TOO_LARGE,
                refusal(" ".repeat((8 << 20) + 1).getBytes(UTF_8)).check());
        assertEquals(
                TextCheck.EMPTY_FILE, Stations.check("").diagnostics().get(0).check());
        assertEquals(
                TextCheck.EMPTY_FILE,
                Stations.check("// nothing\n").diagnostics().get(0).check());
    }

    @Test
    void decomposedAccentsNameTheSameThing() {
        assertEquals(List.of(), Stations.errors(Stations.check("station S { line Ž buffer B connect Z\u030C -- B }")));
    }

    private Diagnostic refusal(byte[] content) throws IOException {
        Path path = write(content);
        return assertThrows(UnreadableTextException.class, () -> TextFile.read(path))
                .diagnostic();
    }

    private Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("station.rail"), content);
    }
}
