package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.Stations;
import org.railbench.dsl.text.SourceText;

class CompletionTest {
    private static List<String> at(Caret caret) {
        return Completion.at(new SourceText("test.rail", caret.text()), caret.offset(), Optional.empty()).stream()
                .map(Completion.Proposal::text)
                .toList();
    }

    private static List<String> onNewLine(String line) {
        return at(Caret.in(Caret.changed(Caret.LHOTA, "    // Interlocking table\n", "    " + line + "\n")));
    }

    private static void assertOffers(String line, String words) {
        assertEquals(new TreeSet<>(List.of(words.split(" "))), new TreeSet<>(onNewLine(line)), line);
    }

    @Test
    void namesAreOfTheKindThatIsWanted() {
        assertOffers("route L -> L1 via |", "LT ST 1aK 1bK 1K 2K");
        assertOffers("route L -> L1 via 1aK, 1|", "1aK 1bK 1K");
        assertOffers("route L -> L1 via 1aK points |", "1 2");
        assertOffers("route L -> L1 via 1aK points 1 straight flank 2 straight, |", "1 2");
        assertOffers("route L -> L|", "L L1 L2 LT line");
        assertOffers("route L -> line |", "LT ST");
        assertOffers("route L -> L1 via 1aK\n conflicts S-|", "S-S1 S-S2");
        assertOffers("module 9 { write 1 point | }", "1 2");
        assertOffers("diagram { track | }", "1K 2K");
    }

    @Test
    void keywordsAreThoseThatCanFollow() {
        assertOffers("signal X |", "entry exit route block cover distant shunt");
        assertOffers("route L -> L1 via 1aK |", "points limit flank fouling overlap closes conflicts");
        assertOffers("section X { | }", "track point slip crossing derailer");
        assertOffers("si|", "signal");
        assertOffers("timers { throw 2 m| }", "ms");
        assertTrue(at(Caret.in("|")).contains("station"));
    }

    @Test
    void aScenarioGetsTheNamesOfItsStation() {
        assertEquals(List.of("L-L1", "L-L2"), at(Caret.in(Caret.LHOTA + "scenario A for Lhota {\n request L-|\n}")));
        assertEquals(List.of("1", "2"), at(Caret.in(Caret.LHOTA + "scenario A for Lhota {\n expect point |\n}")));
    }

    @Test
    void aCommentOrANewNameGetsNothing() {
        assertEquals(List.of(), onNewLine("// route |"));
        assertEquals(List.of(), onNewLine("track |"));
    }

    @Test
    void aMistakeElsewhereLeavesKeywordsAndTheEarlierNames() {
        Caret caret = Caret.in(Caret.at("route L -> L1 via |1aK")
                .text()
                .replace("speed 50", "speed speed")
                .replace("route L -> L1 via 1aK", "route L -> L1 via 2|"));
        assertEquals(
                List.of("2K"),
                Completion.at(
                                new SourceText("test.rail", caret.text()),
                                caret.offset(),
                                Optional.of(Stations.check(Caret.LHOTA)))
                        .stream()
                        .map(Completion.Proposal::text)
                        .toList());
    }

    @Test
    void everyProposalEndsAtTheCaretInAnyDamagedText() {
        Random random = new Random(7);
        String junction = Stations.text("junction");
        int proposals = 0;
        for (int round = 0; round < 120; round++) {
            int cut = random.nextInt(junction.length());
            String text = junction.substring(0, cut)
                    + junction.substring(Math.min(junction.length(), cut + random.nextInt(30)));
            int caret = Math.min(text.length(), cut + random.nextInt(20));
            for (Completion.Proposal proposal :
                    Completion.at(new SourceText("test.rail", text), caret, Optional.empty())) {
                assertEquals(caret, proposal.replaced().end());
                proposals++;
            }
        }
        assertTrue(proposals > 0);
    }
}
