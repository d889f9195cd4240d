package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReadingAidsTest {
    private static String hover(String marked) {
        Caret caret = Caret.at(marked);
        return Explanations.at(caret.document(), caret.offset()).orElseThrow().text();
    }

    @Test
    void aHoverExplainsAnElement() {
        assertEquals("""
                Point 1
                In section 1aK
                Joins: line LT at tip, track 1K at straight, track 2K at diverging
                In routes, straight: L-L1, S1-LT
                In routes, diverging: L-L2, S2-LT
                Module 1, write register 2: straight on pin 8, diverging on pin 9""", hover("points |1 straight"));
    }

    @Test
    void aHoverSaysWhyRoutesConflict() {
        assertTrue(hover("rou|te L -> L1").contains("S-S1: both use section 1K"));
    }

    @Test
    void aKeywordThatIsANameIsNotHighlighted() {
        String text = "track red length 5 /* a */ signal \"L\" entry // b";
        assertEquals(
                List.of(
                        "KEYWORD track",
                        "KEYWORD length",
                        "COMMENT /* a */",
                        "KEYWORD signal",
                        "QUOTED \"L\"",
                        "VALUE entry",
                        "COMMENT // b"),
                Highlighting.of(text).stream()
                        .map(part -> part.style() + " "
                                + text.substring(
                                        part.span().offset(), part.span().end()))
                        .toList());
    }

    @Test
    void theEditsOfADifferenceGiveTheNewText() {
        Random random = new Random(3);
        List<String> pieces = List.of("a", "b", " ", "\n", "\n", "\uD83D\uDE82", "\uD83D\uDE83");
        Supplier<String> text = () -> random.ints(random.nextInt(30), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        for (int round = 0; round < 2000; round++) {
            String before = text.get();
            String after = text.get();
            assertEquals(after, Edit.apply(before, Difference.between(before, after)));
        }
    }

    @Test
    void aDifferenceLeavesTheLinesBetweenTwoChangesAlone() {
        String changed = Caret.LHOTA.replace("speed 50", "speed 60").replace("module 3", "module 4");
        assertEquals(
                List.of("6", "4"),
                Difference.between(Caret.LHOTA, changed).stream()
                        .map(Edit::text)
                        .toList());
    }
}
