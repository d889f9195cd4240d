package org.railbench.cegnet.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.cegnet.check.Identifiers;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.simulation.Trams;

class CSourcesTest {
    private static final String HEAD = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #include "cetvce.h"
            #define REQUIRE(fact) if (!(fact)) { printf("fails: %s\\n", #fact); exit(1); }
            void print_packed(uint16_t number, uint16_t counter, const uint16_t *words) {
                const cetvce_port *port = cetvce_find_port(number);
                uint8_t bytes[CETVCE_MOST_DATAGRAM_BYTES];
                uint16_t back[CETVCE_MOST_WORDS], counted = 0;
                size_t length = cetvce_pack(port, counter, words, bytes, sizeof bytes);
                for (size_t at = 0; at < length; at++) {
                    printf("%02x", bytes[at]);
                    bytes[at] ^= 0x10;
                    REQUIRE(!cetvce_unpack(port, bytes, length, &counted, back));
                    bytes[at] ^= 0x10;
                }
                printf("\\n");
                REQUIRE(!cetvce_unpack(port, bytes, length - 2, &counted, back));
                REQUIRE(!cetvce_unpack(NULL, bytes, length, &counted, back));
                REQUIRE(cetvce_unpack(port, bytes, length, &counted, back));
                REQUIRE(counted == counter && memcmp(words, back, 2u * port->words) == 0);
                REQUIRE(cetvce_pack(port, counter, words, bytes, length - 1) == 0);
            }
            int main(void) {
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5, 6, 7})
    void packsTheSameBytesAsTheJava(int seed) throws IOException, InterruptedException {
        VehicleType type = Vehicles.random(seed);
        Random random = new Random(seed);
        StringBuilder main = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (PortMap.Use use : Vehicles.uses(type)) {
            String stem =
                    Identifiers.of(use.message().name()) + "_" + use.role().word();
            main.append("{ cetvce_data_").append(stem).append(" data = {{0}};\n");
            for (int round = 0; round < 3; round++) {
                Map<String, Long> values = new HashMap<>();
                use.fields().forEach(field -> values.put(field.name(), Vehicles.raw(field, random)));
                for (String step : List.of("set", "get")) {
                    use.fields().forEach(field -> main.append(access(step, stem, field, values.get(field.name()))));
                }
                int counter = random.nextInt(0x10000);
                main.append("print_packed(CETVCE_PORT_%s, %s, data.words);\n"
                        .formatted(stem.toUpperCase(Locale.ROOT), counter));
                Settings settings = type.map().settings();
                expected.append(HexFormat.of()
                                .formatHex(Trams.datagram(use.message(), use.role(), counter, values, settings)
                                        .pack(settings)))
                        .append('\n');
            }
            main.append("}\n");
        }
        assertEquals(expected.toString(), run(type, main.toString()));
    }

    @Test
    void theDefaultMapHasThePublishedPortsOffsetsAndRegisters() throws IOException, InterruptedException {
        assertEquals("""
                C005 C006 1 15 20: 0D2 126 17A 1CE 222, 36 bytes, interrupt 0
                C030 C031 0 21 100: 0F6 14A 19E 1F2 246, 48 bytes, interrupt 1
                08A0 0300 8481 1010 B300 0000 3FC0, free from 276
                """, run(new VehicleType("V", 3, 30, 10, PortMap.DEFAULT), """
                for (int m = 0; m < CETVCE_MESSAGES; m++) {
                    const cetvce_port *port = cetvce_ports[m];
                    printf("%X %X %d %d %d:", port[0].number, port[1].number, port->high_priority, port->words,
                        port->period_ms);
                    for (int car = 0; car < CETVCE_CARS; car++) printf(" %03X", cetvce_boxes[m][car].offset);
                    printf(", %d bytes, interrupt %d\\n", cetvce_boxes[m][4].bytes, cetvce_boxes[m][4].interrupt);
                }
                printf("%04X %04X %04X %04X %04X %04X %04X, free from %X\\n", CETVCE_REGISTER_CONTROL,
                    CETVCE_REGISTER_RCR, CETVCE_REGISTER_TCR, CETVCE_REGISTER_RPCR, CETVCE_REGISTER_INTERRUPT_MASK,
                    CETVCE_REGISTER_PHY_CONTROL, CETVCE_REGISTER_PHY_MASK, CETVCE_MEMORY_FREE);
                REQUIRE(cetvce_find_port(CETVCE_CONTROL_HEARTBEAT) == NULL);
                """));
    }

    @Test
    void aFastVehicleSetsTheSpeedBits() throws IOException, InterruptedException {
        assertEquals(
                "3010 2000",
                run(Vehicles.random(1), "printf(\"%X %X\", CETVCE_REGISTER_RPCR, CETVCE_REGISTER_PHY_CONTROL);"));
    }

    /** After setting a value, it also tries those just outside the range, which must change nothing. */
    private static String access(String step, String stem, Field field, long raw) {
        String name = stem + "_" + Identifiers.of(field.name());
        if ("get".equals(step)) {
            return "REQUIRE((long long)cetvce_get_%s(&data) == %sLL);\n".formatted(name, raw);
        }
        String set = "REQUIRE(%%scetvce_set_%s(&data, (%s)%%sLL));\n"
                .formatted(name, field.signed() ? "int32_t" : "uint32_t");
        return set.formatted("", raw)
                + (field.width() == Field.MAX_WIDTH
                        ? ""
                        : set.formatted("!", field.maxRaw() + 1) + set.formatted("!", field.minRaw() - 1));
    }

    private String run(VehicleType type, String main) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("cetvce.h"), new CSources(type).header());
        Files.writeString(folder.resolve("cetvce.c"), new CSources(type).tables());
        Files.writeString(folder.resolve("main.c"), HEAD + main + "return 0; }\n");
        Program.run(
                folder,
                List.of("gcc -std=c99 -Wall -Wextra -Werror -pedantic -Wconversion main.c cetvce.c -o main"
                        .split(" ")));
        return Program.run(folder, List.of(folder.resolve("main").toString()));
    }
}
