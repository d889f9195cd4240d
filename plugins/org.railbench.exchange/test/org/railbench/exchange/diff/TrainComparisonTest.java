package org.railbench.exchange.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainComparisonTest {
    private static final Pattern WORD = Pattern.compile("\\w+");

    private static List<String> changes(String old, String now) throws DiffException {
        assertNotEquals(old, now);
        return Comparison.of(Versions.of(old), Versions.of(now)).differences().stream()
                .flatMap(difference -> difference.changes().stream())
                .map(Change::message)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"radio", "lf2-brno"})
    void everyWordCounts(String example) throws IOException, DiffException {
        String text = Versions.example(example).replaceAll("//.*", "");
        Version old = Versions.of(text);
        int compared = 0;
        for (MatchResult word : WORD.matcher(text).results().toList()) {
            String other = word.group().matches("signed|reversed|external|master") ? "" : word.group() + "1";
            String mutant = text.substring(0, word.start()) + other + text.substring(word.end());
            try {
                assertNotEquals(
                        List.of(), Comparison.of(old, Versions.of(mutant)).differences(), mutant);
                compared++;
            } catch (DiffException misspeltKeyword) {
                assertTrue(word.group().matches("[a-z_]+"), word.group());
            }
        }
        assertTrue(compared > 50);
    }

    @Test
    void spellingsAndTheOrderOfMostLinesDoNot() throws IOException, DiffException {
        String radio = Versions.example("radio");
        assertEquals(
                List.of(),
                changes(
                        radio,
                        radio.replace("0x9A", "0x09a")
                                .replace("157.450", "157.45")
                                .replaceFirst("(device VS67.*)\\s+(device.*)", "$2 $1")));
        String tram = Versions.example("lf2-brno");
        assertEquals(List.of(), changes(tram, tram.replace("period 20 ms", "period 0.02 s")));
        assertEquals(
                List.of("consist Trial, order of cars: was Front, Middle, Rear; now Front, Rear, Middle"),
                changes(tram, tram.replaceFirst("(car Middle.*)\\s+(car Rear.*)", "$2 $1")));
        assertEquals(
                List.of("field Tram/QMsg/master/sand, bit: was 3; now 7"),
                changes(tram, tram.replace("sand word 2 bit 3", "sand word 2 bit 7")));
        assertEquals(
                List.of("radio bus Cab removed", "radio network Regional removed", "cegnet Brno added"),
                changes(radio, tram));
    }
}
