package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.Route;

class Railml3Test {
    private static Imports kriz(String... oldAndNew) throws IOException, ImportException {
        return Imports.of(Imports.changed("kriz-3.xml", oldAndNew));
    }

    @Test
    void aRouteLimitThatIsNoSpeedIsRefusedAtItsLine() throws Exception {
        String export =
                RailmlExport.of(Imports.of(Imports.fixture("kriz-3.xml")).station());
        for (String limit : List.of("0", "-40", "401")) {
            String changed = export.replaceFirst(
                    "(<route [^>]*>)", "$1<designator register=\"_Railbench\" entry=\"limit=" + limit + "\"/>");
            assertTrue(Imports.refusal(changed).matches("\\d+: The limit of .* from 1 to 400 km/h."), limit);
        }
    }

    @Test
    void readsTheLayoutWithItsNamedSections() throws Exception {
        kriz().has(
                        "section V1 { slip 1 diverging 50 }",
                        "section V2 { point 2 diverging 40 }",
                        "track e2 length 230",
                        "signal A entry from North to V1")
                .notes("open-end", "se_end")
                .notes("not-main", "X (odd)");
    }

    @Test
    void keepsRoutesWithOverlapsAndConflicts() throws Exception {
        kriz().has(
                        "route A -> C as AC via V1, ne points 1 diverging limit 50 overlap V2 with 2 diverging",
                        "route C -> z2 as CZ via V2, e2 points 2 straight conflicts BC",
                        "route B -> C as BC via V1, ne points 1 straight conflicts CZ")
                .reports("the path also needs 1 straight");
    }

    @Test
    void aSingleSlipAllowsNoFourthWay() throws Exception {
        String text = Imports.changed(
                "kriz-3.xml",
                "\"sw_se\" positionOnA=\"1\" positionOnB=\"0\" navigability=\"Both\"",
                "\"sw_se\" positionOnA=\"1\" positionOnB=\"0\" navigability=\"None\"");
        Imports.of(text).has().reports("AC: kept").notes("taken-apart", "1 (dks)");
        List<String> derived =
                Imports.of(text.replaceAll("(?s)<routes>.*</routes>", "")).has().station().routes().stream()
                        .filter(route -> List.of("A", "B").contains(route.from()))
                        .map(Route::id)
                        .sorted()
                        .toList();
        assertEquals(List.of("A-C", "A-se_end", "B-C"), derived);
    }

    @Test
    void aCrossingMayLieInTheMiddleOfTwoNetElements() throws Exception {
        kriz(
                        "<signalsIS>",
                        "<crossings><crossing id='K'><spotLocation netElementRef='e1' pos='200'/><spotLocation netElementRef='e2' pos='200'/></crossing></crossings><signalsIS>")
                .has("route C -> z2 as CZ via V2, K_T points 2 straight conflicts BC", "section K_T { crossing K }");
    }

    @Test
    void anUnknownStraightLegSlowsBothWays() throws Exception {
        kriz(" continueCourse=\"right\" branchCourse=\"left\"", "", " branchingSpeed=\"40\"", "")
                .notes("straight-leg", "2 (w2)")
                .has("route C -> z2 as CZ via V2, e2 points 2 diverging limit 40 conflicts BC");
        assertTrue(kriz(
                        " continueCourse=\"right\" branchCourse=\"left\"",
                        "",
                        "<refersTo ref=\"z2\"/>",
                        "<refersTo ref=\"z1\"/>",
                        "<facingSwitchInPosition inPosition=\"right\">",
                        "<facingSwitchInPosition inPosition=\"left\">")
                .text()
                .contains("points 2 straight limit 40"));
    }

    @Test
    void aRouteWithNoWayBecomesAComment() throws Exception {
        kriz("<refersTo ref=\"z2\"/>", "<refersTo ref=\"b1\"/>").has("// Route CZ: no way leads from c to b1.");
    }

    @Test
    void aBufferWithoutAPositionTakesTheFreeEnd() throws Exception {
        kriz("netElementRef=\"e1\" intrinsicCoord=\"1\"", "netElementRef=\"e1\"")
                .has("buffer z1", "track e1 length 250");
    }

    @Test
    void warnsOfACrossingThatJoinsNoTracks() throws Exception {
        kriz("<signalsIS>", "<crossings><crossing id='K'/></crossings><signalsIS>")
                .notes("lost-junction", "K");
    }

    @Test
    void refusesATopologyWithoutSingleTracks() throws Exception {
        String text =
                "<railML><infrastructure><topology><netElements><netElement id='a'/></netElements><networks><network>"
                        + "<level descriptionLevel='Macro'><networkResource ref='a'/></level></network></networks></topology></infrastructure></railML>";
        assertTrue(Imports.refusal(text).contains("Micro"));
    }
}
