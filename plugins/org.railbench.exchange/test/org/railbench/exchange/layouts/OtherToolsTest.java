package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Ways of writing a station that other tools have, each put into a fixture of this project. */
class OtherToolsTest {
    private static final String BRANCH = "orientation=\"outgoing\" course=\"left\" maxSpeed=\"50\"";
    private static final String EXIT = "<routeExit ref=\"sL2\"/>";

    private static Imports brod(String... oldAndNew) throws IOException, ImportException {
        return Imports.of(Imports.changed("brod-2.railml", oldAndNew));
    }

    private static Imports derived(String... oldAndNew) throws IOException, ImportException {
        return Imports.of(Imports.changed("brod-2.railml", oldAndNew).replaceAll("(?s)<routes>.*</routes>", ""));
    }

    private static Imports withRoutes(String routes) throws IOException, ImportException {
        return Imports.of(Imports.fixture("brod-2.railml").replaceAll("(?s)<routes>.*</routes>", routes));
    }

    @Test
    void keepsRoutesWhoseEndsAreAttributes() throws Exception {
        Imports imports = withRoutes("""
                <cz:routes>
                  <cz:route id="r" name="In1" entryRef="sL" exitRef="sL1" proceedSpeed="R">
                    <cz:switchAndPosition switchRef="w1" switchPosition="right"/>
                    <cz:releaseGroup><cz:trackSectionRef ref="k2" flankProtection="true"/></cz:releaseGroup>
                  </cz:route>
                  <cz:route id="endless"/>
                </cz:routes>
                <cz:areas><cz:area id="k2" name="2K" type="trackSection">
                  <cz:isLimitedBy ref="d5"/><cz:isLimitedBy ref="d6"/>
                </cz:area></cz:areas>""")
                .has("route L -> L1 as In1 via 1_T, 1_2 points 1 straight limit 40 fouling 2K")
                .notes("route-speed", "In1 (r) \"R\"")
                .reports("endless: no row");
        assertEquals(1, imports.station().routes().size());
    }

    @Test
    void aTrackWithAStraightBranchIsItselfTheDivergingLeg() throws Exception {
        derived(BRANCH, "orientation='outgoing' course='straight'")
                .has(
                        "route L -> L1 via 1_T, 1_2 points 1 diverging limit 40",
                        "route L -> L2 via 1_T, 2 points 1 straight");
    }

    @Test
    void twoStraightLegsAreBothSlow() throws Exception {
        derived(
                        BRANCH,
                        "orientation='outgoing' course='straight'",
                        "id=\"w1\"",
                        "id='w1' trackContinueCourse='straight'")
                .notes("straight-leg", "1 (w1)")
                .has("route L -> L1 via 1_T, 1_2 points 1 straight limit 40");
    }

    @Test
    void aCurvedMainLegIsSlow() throws Exception {
        brod("id=\"w1\"", "id='w1' trackContinueRadius='-300'")
                .notes("curved-straight", "1 (w1)")
                .has("route L -> L1 via 1_T, 1_2 points 1 straight limit 40");
        kriz("radius='500'")
                .notes("curved-straight", "2 (w2)")
                .has("route C -> z2 as CZ via V2, e2 points 2 straight limit 40 conflicts BC");
    }

    @Test
    void saysThatAStraightLegStandsForTheLineSpeed() throws Exception {
        kriz("branchingSpeed='60'").notes("line-speed", "2 60 km/h");
    }

    private static Imports kriz(String mainLeg) throws IOException, ImportException {
        return Imports.of(
                Imports.changed("kriz-3.xml", "netRelationRef=\"ne_e2\"", "netRelationRef='ne_e2' " + mainLeg));
    }

    @Test
    void branchesToBothSidesOfOneSwitchAreSlow() throws Exception {
        derived(
                        "<connection id=\"c5\"",
                        "<connection id='c7' ref='c8' orientation='incoming' course='left'/><connection id=\"c5\"",
                        "</tracks>",
                        "<track id='t5'><trackTopology><trackBegin pos='0'/><trackEnd pos='90'>"
                                + "<connection id='c8' ref='c7'/></trackEnd></trackTopology></track></tracks>")
                .notes("slow-straight", "3_1 40 km/h", "3_2 40 km/h");
    }

    @Test
    void noTrainRouteIsDerivedOverABranchThatCannotBePassed() throws Exception {
        derived(BRANCH, BRANCH + " passable='false'")
                .notes("impassable", "1 (w1)")
                .notes("too-slow", "1");
    }

    @Test
    void aSideIsNotGuessedWhereTheBranchHasNoCourseAndTheStationSaysSo() throws Exception {
        brod(
                        "ref=\"c6\" orientation=\"outgoing\" course=\"left\"",
                        "ref='c6' orientation='outgoing'",
                        EXIT,
                        EXIT + "<switchAndPosition switchRef='w3' switchPosition='left' flankProtection='true'/>")
                .has(
                        "route L -> L2 as In2 via 1_T, 2 points 1 diverging limit 50",
                        "// Left out: These references lead to nothing that can be used.",
                        "//     route r1 sets w3 to left");
    }

    @Test
    void aSignalIsNotMovedPastTheLevelCrossingThatItCovers() throws Exception {
        brod("name=\"P1\" pos=\"1100\"", "name='P1' pos='930'", "name=\"L1\" pos=\"950\"", "name='L1' pos='910'")
                .notes("no-joint", "L1")
                .has("route L1 -> Ves via 2_T, Ves points 2 straight closes P1");
    }

    @Test
    void ofTwoRoutesThatDifferInTheirOverlapTheFirstKeepsIt() throws Exception {
        String route = "<route id='%1$s' name='%1$s' entryRef='sL' exitRef='sL2'>"
                + "<overlapSwitchAndPosition switchRef='w3' switchPosition='%1$s'/></route>";
        withRoutes("<routes>" + route.formatted("left") + route.formatted("right") + "</routes>")
                .has(
                        "// Route right: its overlap with 3 straight is left out, since an earlier route over the same path has another.");
    }

    @Test
    void reportsASecondPlaceAGuessedLengthAndATrackThatIsNowhere() throws Exception {
        String second = "<spotLocation netElementRef='e2' pos='100' applicationDirection='normal'/>";
        Imports.of(Imports.changed(
                        "kriz-3.xml",
                        "<isTrainMovementSignal/>",
                        second + "<isTrainMovementSignal/>",
                        "id=\"sw\" length=\"500\"",
                        "id='sw'",
                        "<signalsIS>",
                        "<tracks><track id='t'><name name='9K'/></track></tracks><signalsIS>"))
                .notes("second-place", "C (c)")
                .notes("no-length", "sw")
                .notes("no-place", "track 9K (t)");
    }

    @Test
    void anIdThatTwoSwitchesHaveSetsNeither() throws Exception {
        brod("id=\"w2\"", "id='w1'")
                .notes("broken-reference", "route r1 sets w1 to left")
                .has("route L -> L2 as In2 via 1_T, 2 points 1 diverging limit 50");
    }

    @Test
    void aRouteThatBecomesNoRowStillShowsItsPoints() throws Exception {
        brod(EXIT, "<routeExit ref='nowhere'/>").has("// Route In2: it sets 1 diverging.");
    }

    @Test
    void takesAnAdditionalNameWhereThereIsNoOther() throws Exception {
        brod(
                        "<derailer id=\"vk\" name=\"Vk1\" pos=\"50\"/>",
                        "<derailer id='vk' pos='50'><additionalName name='Vk7'/></derailer>")
                .has("derailer Vk7");
    }
}
