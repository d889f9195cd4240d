package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.dsl.text.SourceText;

class FormatterTest {
    @ParameterizedTest
    @ValueSource(strings = {"lhota", "junction", "radio", "lf2-brno", "gt6-berlin"})
    void theExamplesAreFormatted(String name) {
        assertEquals(Stations.text(name), format(Stations.text(name)));
    }

    @Test
    void laysStatementsOutAndKeepsComments() {
        assertEquals("""
                language 1
                // head
                station A {
                    line L // the line
                    section V { point 1 }

                    /* two
                 lines */
                    section W {
                        point 2
                        point 3
                    }
                    connect L -- 1.tip
                    route A -> B as A-B-2 via V, W
                        // why
                        points 1 straight
                    bus {}
                    diagram { line L at -1, -2 to -3, 4 }
                    // last
                }
                """, format("""

                language   1
                // head\s
                station A
                {

                line L   // the line
                section V{point 1}



                /* two
                 lines */
                section W{point 2 point 3} connect L--1 . tip route A->B as A - B-2 via V ,W
                // why
                points 1 straight bus{ } diagram{line L at - 1,-2 to -3 , 4}
                // last

                }"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"radio", "gt6-berlin"})
    void trainBlocksOnOneLineGetTheirLinesBack(String name) {
        String text = Stations.text(name).replaceAll("(?m)^ *(//.*)?\\n", "");
        assertEquals(text, format(text.replaceAll("\\s+", " ")));
    }

    @Test
    void changesOnlyWhiteSpaceAndSettlesAtOnce() {
        Random random = new Random(2);
        List<String> gaps = List.of(" ", "\t ", "\n", "\n\n\n  ", " // note\n", " /* note */ ", "\n/* a\n b */\n");
        for (int round = 0; round < 60; round++) {
            String clean = Stations.text(round % 10 == 0 ? "junction" : "lhota").replaceAll("//.*", "");
            String messy =
                    Pattern.compile("\\s+").matcher(clean).replaceAll(gap -> gaps.get(random.nextInt(gaps.size())));
            String formatted = format(messy);
            assertEquals(messy.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
            assertEquals(formatted, format(formatted));
            assertEquals(
                    Stations.check(clean).stations().get(0).station(),
                    Stations.check(formatted).stations().get(0).station());
        }
    }

    private static String format(String text) {
        return RailLanguage.standalone()
                .parse(new SourceText("test.rail", text))
                .formatted()
                .orElseThrow();
    }
}
