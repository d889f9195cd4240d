package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.Stations;

class QuickFixesTest {
    private static final String ROW = "route L -> L2 via 1aK, 2K points 1 diverging";

    private static List<Fix> fixesFor(String text) {
        RailDocument document = Stations.check(text);
        return QuickFixes.onLines(document, 1, document.source().lineOf(text.length()));
    }

    private static String fixed(String text, String title) {
        List<Fix> fixes = fixesFor(text);
        return Edit.apply(
                text,
                fixes.stream()
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(fixes))
                        .edits());
    }

    private static void assertRestores(String piece, String mistake, String title) {
        assertEquals(Caret.LHOTA, fixed(Caret.changed(Caret.LHOTA, piece, mistake), title));
    }

    @Test
    void aRowIsCorrectedFromTheLayout() {
        for (String mistake : List.of(
                "via 1aK, 2K points 1 straight",
                "via 1aK points 1 diverging",
                "via 2K, 1aK points 1 diverging",
                "via 1aK, 2K",
                "via 1aK, 2K points 1 diverging, 2 straight",
                "via 1aK, 2K points 1 off")) {
            assertRestores(ROW, "route L -> L2 " + mistake, "Correct this row from the layout");
        }
        assertRestores(ROW, ROW.replace("L2", "L1"), "End this row at L2");
    }

    @Test
    void aCorrectionKeepsCommentsAndWhatTheEngineerAdded() {
        String good = Caret.changed(
                Caret.LHOTA,
                ROW,
                "route L -> L2 as Loop via 1aK, 2K // by the ramp\n  points 1 diverging /* worn */ limit 40 fouling 1K");
        assertEquals(good, fixed(good.replace("1 diverging /*", "1 straight /*"), "Correct this row from the layout"));
    }

    @Test
    void anyWrongPointInTheJunctionIsRepaired() {
        String junction = Stations.text("junction");
        List<MatchResult> settings = Pattern.compile("(?<= points \\w{1,4} )(straight|diverging)")
                .matcher(junction)
                .results()
                .toList();
        assertTrue(settings.size() > 10);
        for (MatchResult setting : settings) {
            String other = setting.group().equals("straight") ? "diverging" : "straight";
            String broken = junction.substring(0, setting.start()) + other + junction.substring(setting.end());
            assertEquals(junction, Edit.apply(broken, fixesFor(broken).get(0).edits()));
        }
    }

    @Test
    void missingRoutesAreAdded() {
        String text = Caret.LHOTA.replaceAll("    route S[12] .*\n", "");
        assertEquals(
                Stations.check(Caret.LHOTA).diagnostics().size(),
                Stations.check(fixed(text, "Add the 2 missing routes"))
                        .diagnostics()
                        .size());
    }

    @Test
    void aFreePinIsTaken() {
        for (String pin : List.of("2", "7")) {
            String text = Caret.changed(Caret.LHOTA, "point 1 straight 8", "point 1 straight " + pin);
            assertEquals(Caret.LHOTA, fixed(text, "Take free pin 8 for straight"));
        }
    }

    @Test
    void aMisspeltNameIsChangedEverywhere() {
        assertEquals(Caret.LHOTA, fixed(Caret.LHOTA.replace("via 1aK", "via 1ak"), "Change 1ak to 1aK"));
    }

    @Test
    void aConflictIsDeclaredOnItsOtherSide() {
        String text = fixed(
                Caret.changed(Caret.LHOTA, ROW, ROW + " conflicts S-S1"), "Declare the conflict in route S-S1 too");
        assertEquals(List.of(), Stations.errors(Stations.check(text)));
    }
}
