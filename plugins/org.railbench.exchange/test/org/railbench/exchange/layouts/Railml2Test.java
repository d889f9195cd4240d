package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Railml2Test {
    private static final String BROD = "brod-2.railml";

    private static Imports brod(String... oldAndNew) throws IOException, ImportException {
        return Imports.of(Imports.changed(BROD, oldAndNew));
    }

    private static Imports without(String... tags) throws IOException, ImportException {
        return Imports.of(Imports.fixture(BROD).replaceAll("(?s)<(" + String.join("|", tags) + ")>.*?</\\1>", ""));
    }

    @Test
    void writesTidyTextWithTheEngineersNames() throws Exception {
        Imports imports = brod().has(
                        "line Žďár",
                        "section 1_T { point 1 diverging 50 }",
                        "derailer Vk1",
                        "signal PrL distant from Žďár to 1_1",
                        "signal L entry from 1_1 to 1_T",
                        "signal Se1 shunt from 4 to 2_T",
                        "level crossing P1 on 2_T");
        assertEquals(Optional.of(imports.text()), imports.imported().document().formatted());
    }

    @Test
    void reportsWhatItMovedAssumedAndLeftOut() throws Exception {
        brod().notes("signal-moved", "L (sL) 10 m on", "S1 (sS1) 10 m on")
                .notes("diverging-speed", "3 (w3)")
                .notes("taken-as-main", "L2")
                .notes("board", "board")
                .notes("unread", "1 cz:snowFence", "1 gradientChange");
    }

    @Test
    void keepsRoutesAndSplitsThemAtSignals() throws Exception {
        Imports imports = brod().has(
                        "route L -> L2 as In2 via 1_T, 2 points 1 diverging limit 50",
                        "route L -> L1 via 1_T, 1_2 points 1 straight",
                        "route L1 -> Ves via 2_T, Ves points 2 straight closes P1")
                .reports("Through: became L-L1, L1-Ves");
        assertEquals(3, imports.station().routes().size());
    }

    @Test
    void aWrongRouteStaysWrongForTheChecksToFind() throws Exception {
        Imports imports = brod("\"w1\" switchPosition=\"left\"", "\"w1\" switchPosition=\"straight\"")
                .reports("against its own path");
        assertEquals(List.of("point-wrong"), imports.errors());
    }

    @Test
    void aRouteIsNeverFasterThanItsPoints() throws Exception {
        brod("name=\"In2\"", "name=\"In2\" proceedSpeed=\"80\"")
                .has("route L -> L2 as In2 via 1_T, 2 points 1 diverging limit 50")
                .reports("lowered to the 50 km/h");
    }

    @Test
    void derivesRoutesWhereThereAreNone() throws Exception {
        without("routes")
                .notes("routes-derived")
                .has("route S -> S1 via 2_T, 1_2 points 2 straight flank 3 diverging closes P1");
    }

    @Test
    void cutsAtSignalsAndAroundPointsWithoutDetectors() throws Exception {
        Imports imports = without("trainDetectionElements")
                .notes("no-detectors")
                .has("section 3_T { point 3 diverging 40 }", "section 2_T { point 2 diverging 50 }");
        assertTrue(imports.imported().document().diagnostics().stream()
                .noneMatch(found -> found.check().code().equals("signal-inside-section")));
    }

    @Test
    void inventsNoDetectorForASignalFarFromAny() throws Exception {
        brod("name=\"L1\" pos=\"950\"", "name=\"L1\" pos=\"800\"")
                .has("signal L1 exit from 1_2.b to 1_3.a")
                .notes("no-joint", "L1");
    }

    @Test
    void tellsNamesakesApart() throws Exception {
        brod("name=\"S1\"", "name=\"S2\"", "name=\"Z4\"", "name=\"a &quot;b&quot;&#10;*/\"")
                .notes("renamed", "S2_sS1", "S2_sS2")
                .has("buffer \"a \\\"b\\\" */\"");
    }

    @Test
    void leavesOutASignalWithoutADirection() throws Exception {
        assertFalse(brod("pos=\"460\" dir=\"down\"", "pos=\"460\" dir=\"unknown\"")
                .notes("no-direction", "S1")
                .text()
                .contains("signal S1"));
    }

    @Test
    void takesInfrastructureAsTheRootAndAnyPrefix() throws Exception {
        String bare = Imports.fixture(BROD)
                .replaceAll("</?railml[^>]*>|<cz:[^>]*>", "")
                .replaceAll("<(/?)(?=[a-z])", "<$1r:")
                .replace("id=\"inf\"", "xmlns:r=\"http://www.railml.org/schemas/2009\" version=\"2.5\"");
        assertEquals(brod().text(), Imports.of(bare).text());
    }

    @ParameterizedTest
    @CsvSource({
        "simpleCrossing, section X_T { crossing X }",
        "doubleSwitchCrossing, section X_T { slip X diverging 40 }",
        "simpleSwitchCrossing, section X_T { slip X diverging 1 }"
    })
    void readsCrossingsInBothForms(String type, String line) throws Exception {
        String crossing = "<crossing id='x%s' name='X' pos='50' type='" + type + "'>%s</crossing>";
        String branches =
                "<connection id='in' ref='be' orientation='incoming'/><connection id='out' ref='cb' orientation='outgoing'/>";
        String cut = track("a", "", "", crossing.formatted("", branches))
                + track("b", "", "<connection id='be' ref='in'/>", "")
                + track("c", "<connection id='cb' ref='out'/>", "", "");
        String uncut = track("a", "", "", crossing.formatted("1", "<connection id='p' ref='q'/>"))
                + track("b", "", "", crossing.formatted("2", "<connection id='q' ref='p'/>"));
        for (String tracks : List.of(cut, uncut)) {
            Imports.of("<infrastructure><tracks>" + tracks + "</tracks></infrastructure>")
                    .has(line, "connect a_begin -- X.a1", "connect a_end -- X.b1", "connect b_begin -- X.a2")
                    .notes("open-end", "a_begin");
        }
    }

    @Test
    void makesTwoPointsOfAThreeWaySwitch() throws Exception {
        String threeWay = "<switch id='W' pos='100'><connection id='l' ref='bb' orientation='outgoing' course='left'/>"
                + "<connection id='s' ref='cb' orientation='outgoing' course='straight'/>"
                + "<connection id='r' ref='db' orientation='outgoing' course='right'/></switch>";
        String tracks = track("a", "", "", threeWay)
                + track("b", "<connection id='bb' ref='l'/>", "", "")
                + track("c", "<connection id='cb' ref='s'/>", "", "")
                + track("d", "<connection id='db' ref='r'/>", "", "");
        Imports.of("<infrastructure><tracks>" + tracks + "</tracks></infrastructure>")
                .has(
                        "connect W_1.straight -- W_2.tip",
                        "connect c_end -- W_2.straight",
                        "connect b_end -- W_1.diverging")
                .notes("taken-apart", "W");
    }

    private static String track(String id, String begin, String end, String forks) {
        return ("<track id='%s'><trackTopology><trackBegin pos='0'>%s</trackBegin><trackEnd pos='100'>%s</trackEnd>"
                        + "<connections>%s</connections></trackTopology></track>")
                .formatted(id, begin, end, forks);
    }
}
