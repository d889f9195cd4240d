package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.Stations;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Row;
import org.railbench.model.reading.TrainNames;

class TrainEditingTest {
    private static final String TEXT = Stations.text("lhota") + Stations.text("radio") + Stations.text("gt6-berlin");

    private static Caret at(String marked) {
        return Caret.in(Caret.changed(TEXT, marked.replace("|", ""), marked));
    }

    private static String hover(String marked) {
        Caret caret = at(marked);
        return Explanations.at(caret.document(), caret.offset()).orElseThrow().text();
    }

    private static void assertOffers(String after, String line, String words) {
        Caret caret = Caret.in(Caret.changed(TEXT, after, after + "\n" + line));
        assertEquals(
                Set.of(words.split(" ")),
                Completion.at(new SourceText("test.rail", caret.text()), caret.offset(), Optional.empty()).stream()
                        .map(Completion.Proposal::text)
                        .collect(Collectors.toSet()),
                line);
    }

    @Test
    void completionOffersWhatCanFollow() {
        assertOffers("retries 2", "|", "port baud retries device message");
        assertOffers("retries 2", "message M address 0x01 data 0x01 from |", "VS67 Simplex");
        assertOffers("raster 12.5", "base B address AAA on Line, |", "Line Shunting Works");
        assertOffers("raster 12.5", "base B address AAA on Line |", "external ctcss");
        assertOffers("raster 12.5", "terminal T type 45 ctcss |", "sends requires off");
        assertOffers("cegnet Berlin {", "vehicle V category 5 length 9 uses |", "Tram");
        assertOffers("consist Pair {", "car C type |", "GT6");
        assertOffers("map Tram {", "checksum |", "crc16 sum16 xor16 internet");
        assertOffers("map Tram {", "state T|", "TeachingMaster_1 TeachingMaster_2");
        assertOffers("map Tram {", "message M words 1 period 1 s priority |", "high low");
        assertOffers("port 0xC030 {", "field f word 9 |", "bit bits signed scale unit");
    }

    @Test
    void hoversWorkOutFramesCallsAddressesAndOffsets() {
        assertTrue(hover("message Carrier|Present").contains("Frame: FF FF FF 5A 94 71 05"));
        assertTrue(hover("from VS67 to Sim|plex").endsWith("Receives: Reset"));
        assertTrue(hover("base Lh|ota").contains("Cab radio as 14243"));
        assertTrue(hover("ABC on Wo|rks").endsWith("Junction (BCA), Depot (ABC)"));
        assertTrue(hover("message |Msg").contains("0x0F6, 0x14A, 0x19E, 0x1F2, 0x246"));
        assertTrue(hover("field temp|erature").contains("From -64.0 °C to 63.5 °C, in steps of 0.5 °C"));
        assertTrue(hover("car To|wed").endsWith("A slave at 192.168.1.22, facing the opposite way to master Front"));
        assertTrue(hover("consist Pa|ir").contains("latency at most"));
    }

    @Test
    void everyDeclarationHasAHoverEvenInABlockWithErrors() {
        for (String text : List.of(
                TEXT,
                TEXT.replace("uses Tram", ""),
                TEXT.replace("rate 10", "rate 1").replace("0x9A", "0xFF").replace("54", "11"))) {
            RailDocument document = Stations.check(text + "scenario S for Lhota {}");
            for (Named named : TrainNames.all(document.model().orElseThrow(), Named.class)) {
                int caret = Occurrences.declaration(named).offset();
                assertTrue(named instanceof Row
                        || Explanations.at(document, caret).orElseThrow().text().contains(named.getName()));
            }
        }
    }

    @Test
    void theOutlineFollowsTheText() {
        List<Outline.Entry> blocks = Outline.of(Stations.check(TEXT));
        assertEquals(
                List.of("station", "radio bus", "radio network", "CegNet installation"),
                blocks.stream().map(Outline.Entry::detail).toList());
        List<Outline.Entry> cegnet = blocks.get(3).children();
        assertEquals(
                List.of("Tram", "GT6", "Pair", "Towing"),
                cegnet.stream().map(Outline.Entry::label).toList());
        Outline.Entry field =
                cegnet.get(0).children().get(1).children().get(1).children().get(0);
        assertEquals("fault_count: field, word 0 bits 8", field.label() + ": " + field.detail());
    }

    @Test
    void aRenameReachesEveryUseAndNoNamesake() {
        assertEquals(
                TEXT.replace("device Simplex", "device \"to\"")
                        .replace("from Simplex", "from \"to\"")
                        .replace("to Simplex", "to \"to\""),
                at("to Sim|plex").renamed("to"));
        assertEquals(TEXT.replace("base Lhota", "base Line"), at("base Lh|ota").renamed("Line"));
        assertEquals(
                TEXT.replace(" GT6 ", " T ").replace(" GT6\n", " T\n"),
                at("vehicle G|T6").renamed("T"));
        assertEquals(
                TEXT.replace("field bell", "field battery"), at("field be|ll").renamed("battery"));
        assertThrows(RenameException.class, () -> at("field be|ll").renamed("sand"));
        assertThrows(RenameException.class, () -> at("cegnet Ber|lin").renamed("Cab"));
    }

    @Test
    void aMisspeltNameHasAFix() {
        RailDocument document = Stations.check(TEXT.replace("type GT6", "type TG6"));
        Fix fix = QuickFixes.of(document, document.errors().get(0)).get(0);
        assertEquals(TEXT, Edit.apply(document.source().text(), fix.edits()));
    }

    @Test
    void aKeywordThatNamesAFieldIsNotHighlighted() {
        String text = "field master word 1\ncar type type car master";
        assertEquals(
                List.of("field", "word", "car", "type", "master"),
                Highlighting.of(text).stream()
                        .map(part ->
                                text.substring(part.span().offset(), part.span().end()))
                        .toList());
    }
}
