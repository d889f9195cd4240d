package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.cegnet.check.CegnetCheck;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Checksum;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.MemoryLayout;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.generate.CegnetFiles;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.station.library.FileNames;

/** What radio and CegNet blocks are read as. Their mistakes are in mistakes.txt. */
class TrainsTest {
    private static Trains sound(String text) {
        RailDocument document = Stations.check(text);
        assertEquals(List.of(), document.diagnostics());
        return document.trains();
    }

    @Test
    void theRadioExampleHoldsThePublishedTables() {
        Trains trains = sound(Stations.text("radio"));
        RadioBus bus = trains.radioBuses().get(0);
        assertEquals(BusSettings.DEFAULT, bus.settings());
        assertEquals(List.of(new Device("VS67", 0), new Device("Simplex", 1)), bus.devices());
        assertEquals(
                List.of(
                        "94 71 Simplex carrier present",
                        "94 78 Keyed",
                        "95 71 No simplex carrier",
                        "95 78 Unkeyed",
                        "9A 01 Reset the simplex station"),
                bus.messages().stream()
                        .map(message -> "%02X %02X %s".formatted(message.address(), message.data(), message.meaning()))
                        .toList());
        RadioNetwork network = trains.radioNetworks().get(0);
        assertEquals(153_262_500, network.channels().get(1).hertz());
        assertEquals(
                List.of("14243", "15243", "10203"),
                network.types().stream()
                        .map(type -> new CallCode(network.bases().get(0).address(), type.code()).digits())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lf2-brno", "gt6-berlin", ""})
    void theExamplesAndTheDefaultMapHaveThePublishedPortsAndOffsets(String example) {
        String text = example.isEmpty()
                ? "cegnet C { vehicle V category 3 length 9 consist K { car A type V } }"
                : Stations.text(example);
        PortMap map = sound(text).cegnets().get(0).consists().get(0).map();
        assertEquals(Settings.DEFAULT, map.settings());
        assertEquals(
                List.of(List.of(15, 20, 0xC005, 0xC006), List.of(21, 100, 0xC030, 0xC031)),
                map.messages().stream()
                        .map(message -> List.of(
                                message.words(),
                                message.periodMillis(),
                                message.master().number(),
                                message.slave().number()))
                        .toList());
        assertEquals(
                List.of(0x0D2, 0x0F6, 0x126, 0x14A, 0x17A, 0x19E, 0x1CE, 0x1F2, 0x222, 0x246),
                MemoryLayout.of(map).boxes().stream()
                        .map(box -> (int) box.offset())
                        .toList());
    }

    @Test
    void everyPartOfAMapAndAConsistIsRead() {
        Consist consist = sound("""
                cegnet C {
                    map M {
                        byte_order little checksum xor16 version 7
                        heartbeat 50 ms teaching 0.3 s learning 1s retry 70ms
                        state Master number 6 state Slave number 4
                        message Q words 4 period 0.02 s priority high box 20 {
                            slave port 49161 { field f word 1 bit 3 bits 20 signed scale 0.50 unit "km/h" }
                            master port 0xC002 { field whole word 0 field flag word 1 bit 9 }
                        }
                    }
                    vehicle V category 5 length 100 unit at 100 rate 100 uses M
                    consist K { car A type V reversed car B type V reversed master }
                }
                """).cegnets().get(0).consists().get(0);
        Settings settings = new Settings(
                ByteOrder.LITTLE_ENDIAN,
                Checksum.XOR16,
                7,
                new Timeouts(50, 300, 1000, 70),
                Map.of(UnitState.MASTER, 6, UnitState.SLAVE, 4));
        Message message = new Message(
                "Q",
                4,
                20,
                Priority.HIGH,
                new Port(
                        0xC002,
                        List.of(
                                new Field("whole", 0, 0, 16, false, BigDecimal.ONE, ""),
                                new Field("flag", 1, 9, 1, false, BigDecimal.ONE, ""))),
                new Port(0xC009, List.of(new Field("f", 1, 3, 20, true, new BigDecimal("0.5"), "km/h"))),
                20);
        VehicleType type = new VehicleType("V", 5, 100, 100, new PortMap("M", settings, List.of(message)));
        assertEquals(new Consist("K", List.of(new Car("A", type, true), new Car("B", type, true)), 1), consist);
    }

    @Test
    void mapsAgreeOnlyIfNothingOnTheWireDiffers() {
        String map =
                "version 1 message Q words 2 period 20 ms priority high { master port 0xC005 { field left word 0 bit 0 field right word 0 bit 1"
                        + " field v word 1 scale 0.1 unit m } slave port 0xC006 {} }";
        UnaryOperator<String> coupledWith =
                other -> "cegnet C { map A { " + map + " } map B { " + other + " } vehicle A category 5 length 9 uses A"
                        + " vehicle B category 5 length 20 uses B consist K { car 1 type A car 2 type B } }";
        sound(coupledWith.apply(map.replace("high", "high box 40")));
        for (String change : List.of(
                "version 1>version 2",
                "version 1>byte_order little",
                "version 1>state Master number 9",
                "words 2>words 3",
                "20 ms>30 ms",
                "0xC006>0xC007",
                "left word 0 bit 0 field right>right word 0 bit 0 field left",
                "scale 0.1>scale 0.2",
                "scale>signed scale",
                "unit m>unit km",
                "word 1>word 1 bits 15",
                "0xC006 {>0xC006 { field more word 0",
                "message Q>message R")) {
            RailDocument document =
                    Stations.check(coupledWith.apply(map.replace(change.split(">")[0], change.split(">")[1])));
            assertEquals(
                    List.of(CegnetCheck.MAPS_DISAGREE),
                    document.errors().stream().map(Diagnostic::check).toList(),
                    change);
            assertEquals(List.of(), document.trains().cegnets());
        }
    }

    @Test
    void anyValueInAnyPlaceGivesAnErrorOrBuilds() {
        Random random = new Random(4);
        List<String> values = List.of(
                "0",
                "1",
                "3",
                "15",
                "16",
                "32",
                "100",
                "724",
                "65535",
                "999999999",
                "0x0",
                "0xFF",
                "0xFFFF",
                "0xFFFFFFFF",
                "0.5",
                "0.000000000000001",
                "999999999.999999999",
                "1e9",
                "ms",
                "\"-1\"",
                "\"٣\"");
        int built = 0;
        for (int round = 0; round < 450; round++) {
            String text = Stations.text(
                            List.of("radio", "lf2-brno", "gt6-berlin").get(round % 3))
                    .replaceAll("//.*", "");
            List<MatchResult> numbers =
                    Pattern.compile("(?<= )\\d\\S*").matcher(text).results().toList();
            MatchResult number = numbers.get(random.nextInt(numbers.size()));
            RailDocument document = Stations.check(text.substring(0, number.start())
                    + values.get(random.nextInt(values.size()))
                    + text.substring(number.end()));
            Trains trains = document.trains();
            assertEquals(
                    document.hasErrors(),
                    trains.cegnets().size()
                                    + trains.radioBuses().size()
                                            * trains.radioNetworks().size()
                            == 0);
            built += trains.cegnets().stream()
                    .mapToInt(cegnet -> CegnetFiles.of(cegnet, FileNames::of).size())
                    .sum();
        }
        assertTrue(built > 100, "some of the values are sound");
    }

    @Test
    void aSeriesAnalysesAStationOnceWhicheverFileComesFirst() throws Exception {
        Function<SourceText, RailDocument> series = RailLanguage.standalone().series();
        Path folder = Stations.ROOT.resolve("examples/lhota");
        RailDocument scenarios =
                series.apply(TextFile.read(folder.resolve("scenarios.rail")).source());
        SourceText source = TextFile.read(folder.resolve("lhota.rail")).source();
        RailDocument station = series.apply(source);
        assertSame(
                station.stations().get(0).station().orElseThrow(),
                scenarios.scenarios().get(0).station());
        assertEquals(2, station.diagnostics().size());
        assertTrue(series.apply(new SourceText(source.name(), "station")).hasErrors());
    }
}
