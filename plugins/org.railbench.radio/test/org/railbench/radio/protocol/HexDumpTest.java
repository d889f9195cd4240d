package org.railbench.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.radio.Tool;

class HexDumpTest {
    private static final String BYTES = "FF FF FF 5A 94 71 05 A2";
    private static final List<String> SPELLINGS = List.of(
            BYTES,
            "ffffff5a947105a2\n",
            "{0xFF, 0xff, 0xFF, 0x5A, 0x94, 0x71, 0x5, 0xA2}; // a frame",
            "# from the cab\n[12:00:01.250] FFh FFh FFh 5Ah\n\n[12:00:01.270] $94 $71 $05 $A2",
            "\\xff\\xff\\xff\\x5a\\x94\\x71\\x05\\xa2",
            "FF-FF-FF-5A\t94:71:05:A2",
            "\"FF\";\"FF\";\"FF\";\"5A\"\n94;71;05;A2",
            "0000: FF FF FF 5A  94 71 05 A2",
            "00000000: ffff ff5a 9471 05a2                      ...Z.q..\n",
            "00000000: ff ff ff 5a 94 71 05 a2  ...Z.q..\n",
            "00000000: ff ff ff 5a  94 71 05 a2\n",
            "00000000  ff ff ff 5a 94 71 05 a2                           |...Z.q..|\n00000008\n",
            "1FF 1FF 1FF 15A 194 071 005 1A2",
            "FF/1 FF/1 FF/1 5A/1 94/1 71/0 05/0 A2/1");

    @Test
    void usualSpellingsGiveTheSameBytes() throws ParseException {
        for (String spelling : SPELLINGS) {
            assertEquals(
                    BYTES,
                    HexDump.parse(spelling).stream().map(Symbol::hex).collect(Collectors.joining(" ")),
                    spelling);
        }
    }

    @Test
    void readsWhatOdWrites(@TempDir Path folder) throws IOException, InterruptedException, ParseException {
        byte[] bytes = new byte[333];
        new Random(3).nextBytes(bytes);
        Files.write(folder.resolve("bytes"), bytes);
        for (String options : List.of("-tx1", "-Ax -tx1z", "-An -tx1")) {
            assertEquals(
                    HexFormat.of().withUpperCase().formatHex(bytes),
                    HexDump.parse(Tool.run(folder, "od " + options + " bytes")).stream()
                            .map(Symbol::hex)
                            .collect(Collectors.joining()));
        }
    }

    @Test
    void whatCouldBeMisreadIsRefusedAtItsPlace() {
        Map.of("FF 5G", 3, "FF 255", 3, "FF 5", 3, "0000000 ffff 5aff", 8, "000000 ff\n*\n", 10)
                .forEach((dump, offset) -> assertEquals(
                        offset,
                        assertThrows(ParseException.class, () -> HexDump.parse(dump))
                                .getErrorOffset(),
                        dump));
    }
}
