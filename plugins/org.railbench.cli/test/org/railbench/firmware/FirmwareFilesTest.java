package org.railbench.firmware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.ProjectBuild;

class FirmwareFilesTest {
    @TempDir
    Path output;

    @Test
    void theSheetAndTheHeaderSayWhatIsWired() throws Exception {
        Path hex = Bench.build(Bench.example("lhota"), output).get(1).hex();
        assertTrue(Files.readAllLines(hex.resolveSibling("module-2.txt"))
                .contains("  8     RA6       green      3, 4      signal L1, signal L2"));
        assertTrue(Files.readAllLines(hex.resolveSibling("module-2.h"))
                .containsAll(List.of(
                        "#define MODULE_ADDRESS 2",
                        "#define MODULE_SPBRG 25",
                        "#define WRITE_REGISTER_COUNT 4",
                        "#define READ_REGISTER_COUNT 2",
                        "#define OUTPUT_MASK_A 0xCF",
                        "#define WRITE_3_GREEN_MASK 0x40",
                        "#define READ_1_OCCUPIED_PORT PORTB",
                        "#define READ_1_OCCUPIED_MASK 0x80")));
    }

    @Test
    void aNameCannotLeaveItsComment() throws Exception {
        String text = Bench.example("lhota").replace("1aK", "\"*/ evil(); /*\"");
        String header = Files.readString(Bench.build(text, output).get(0).hex().resolveSibling("module-1.h"));
        assertTrue(header.contains("evil"));
        assertFalse(header.replaceAll("/\\*.*?\\*/", "").contains("evil"));
    }

    @Test
    void theImageOfAModuleThatIsGoneDoesNotLinger() throws Exception {
        Path old = Bench.build(Bench.example("lhota"), output).get(2).hex();
        Path renumbered = Bench.build(Bench.example("lhota").replace("module 3", "module 30"), output)
                .get(2)
                .hex();
        assertTrue(Files.exists(renumbered));
        assertFalse(Files.exists(old));
    }

    @Test
    void aCancelledBuildLeavesNothing() throws Exception {
        ProjectBuild build =
                new ProjectBuild(List.of(Bench.check(Bench.example("lhota")), Bench.check(Bench.limits())));
        assertThrows(CancellationException.class, () -> build.write(output, Optional.empty(), "Lhota"::equals));
        try (Stream<Path> files = Files.list(output)) {
            assertEquals(List.of(), files.toList());
        }
    }

    @Test
    void aStationWithoutModulesMayHaveAnyBus() {
        assertFalse(
                Bench.check("station Bare { bus { baud 115200 framing 7E1 } }").hasErrors());
    }
}
