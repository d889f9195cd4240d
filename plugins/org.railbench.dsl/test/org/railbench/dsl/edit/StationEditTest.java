package org.railbench.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.dsl.edit.Texts.edited;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.dsl.Stations;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Placement.GridPoint;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.plan.Trackwork;

class StationEditTest {
    private static final String HALT = """
            station Halt {
              line W // to the west
              section V1 { point 1 }
              track 1K   length 300
              buffer Z

              connect W -- 1.tip
              connect 1.straight -- /* platform */ 1K -- Z // the main track

              signal L entry from W to V1
            }
            """;
    private static final Key TRACK = new Key(ElementKind.TRACK, "1K");
    private static final ElementEnd DIVERGING = new ElementEnd(ElementKind.POINT, "1", TrackPort.DIVERGING);
    private static final ElementEnd STRAIGHT = new ElementEnd(ElementKind.POINT, "1", TrackPort.STRAIGHT);

    @Test
    void anElementIsAddedAmongItsKindUnderAFreeName() {
        assertEquals(
                HALT.replace("buffer Z\n", "buffer Z\n  section V2 { point 2 }\n")
                        .replace("V1\n}", "V1\n\n  diagram {\n      point 2 at 4, -2\n  }\n}"),
                edited(HALT, edit -> edit.add(ElementKind.POINT, List.of(new GridPoint(4, -2)))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "station S {}",
                "station S { } // }",
                "station S { // empty\n}",
                "station S { diagram {} }",
                "station S { line A }"
            })
    void anyStationCanTakeAnElement(String text) {
        Trackwork drawn =
                Texts.trackwork(edited(text, edit -> edit.add(ElementKind.BUFFER, List.of(new GridPoint(1, 2)))));
        assertEquals(
                List.of(new Placement(ElementKind.BUFFER, "Z1", List.of(new GridPoint(1, 2)))), drawn.placements());
    }

    @Test
    void theBraceOfAnEmptyStationGetsItsOwnLine() {
        assertEquals(
                "station S {\n    buffer Z1\n\n    diagram {\n        buffer Z1 at 1, 2\n    }\n}",
                edited("station S { }", edit -> edit.add(ElementKind.BUFFER, List.of(new GridPoint(1, 2)))));
    }

    @Test
    void aMoveChangesOnlyTheNumbers() {
        String junction = Stations.text("junction");
        Placement moved = new Placement(ElementKind.LINE, "W1", List.of(new GridPoint(-3, 8)));
        assertEquals(
                junction.replace("line W1 at 0, 12", "line W1 at -3, 8"),
                edited(junction, edit -> edit.place(List.of(moved))));
    }

    @Test
    void aCutChainKeepsItsCommentsAndItsOtherEnd() {
        assertEquals(
                HALT.replace("connect 1.straight -- /* platform */ 1K --", "connect  /* platform */ 1K.b --"),
                edited(HALT, edit -> edit.disconnect(STRAIGHT)));
    }

    @Test
    void deletingAPointTakesItsSectionConnectionsAndSignals() {
        String text = edited(HALT, edit -> edit.delete(new Key(ElementKind.POINT, "1")));
        assertEquals("""
                station Halt {
                  line W // to the west
                  track 1K   length 300
                  buffer Z

                  connect  /* platform */ 1K.b -- Z // the main track

                }
                """, text);
    }

    @Test
    void deletingLeavesTheRoutesToBeReported() {
        String text = edited(Stations.text("lhota"), edit -> edit.delete(new Key(ElementKind.SIGNAL, "L2")));
        assertTrue(text.contains("route L -> L2"));
        assertTrue(Texts.check(text).hasErrors());
    }

    @Test
    void aTakenEndIsRefused() {
        EditException refusal =
                assertThrows(EditException.class, () -> edited(HALT, edit -> edit.connect(DIVERGING, STRAIGHT)));
        assertEquals("1.straight is already connected to 1K.a.", refusal.getMessage());
        assertThrows(EditException.class, () -> edited(HALT, edit -> edit.addSignal(SignalType.EXIT, DIVERGING, true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRACK  | 1K | LENGTH          | 45         | length 300             | length 45
            TRACK  | 1K | LENGTH          | ''         | 1K   length 300        | 1K
            TRACK  | 1K | SECTION         | new one    | track 1K   length 300  | section "new one" { track 1K length 300 }
            POINT  | 1  | DIVERGING_SPEED | 40         | point 1                | point 1 diverging 40
            POINT  | 1  | DRIVE           | manual     | point 1                | point 1 manual
            SIGNAL | L  | SIGNAL_KIND     | cover      | entry                  | cover
            SIGNAL | L  | REPEATER        | yes        | to V1                  | to V1 repeater
            SIGNAL | L  | LAMPS           | red, green | to V1                  | to V1 lamps red, green
            SIGNAL | L  | TO              | 1.tip      | to V1                  | to 1.tip
            """)
    void aPropertyChangesItsClauseAlone(
            ElementKind kind, String name, Property property, String value, String before, String after) {
        Key key = new Key(kind, name);
        String text = edited(HALT, edit -> edit.set(key, property, value));
        assertEquals(HALT.replace(before, after), text);
        edited(text, edit -> assertEquals(value, property.valueOf(edit.find(key))));
    }

    @ParameterizedTest
    @CsvSource({
        "TRACK, 1K, LENGTH, 3 line X",
        "SIGNAL, L, TO, V1 line X",
        "SIGNAL, L, TO, route",
        "SIGNAL, L, LAMPS, pink",
        "POINT, 1, SECTION, W",
        "POINT, 1, SECTION, ''",
        "LINE, W, LENGTH, 3"
    })
    void aValueThatDoesNotFitIsRefused(ElementKind kind, String name, Property property, String value) {
        assertThrows(EditException.class, () -> edited(HALT, edit -> edit.set(new Key(kind, name), property, value)));
    }

    @Test
    void regroupingLeavesEverySignalWhereItStood() {
        String junction = Stations.text("junction");
        for (String section : List.of("V1", "Fresh")) {
            String text =
                    edited(junction, edit -> edit.set(new Key(ElementKind.POINT, "7"), Property.SECTION, section));
            assertEquals(
                    Texts.trackwork(junction).signals(), Texts.trackwork(text).signals());
            assertEquals(
                    Optional.of(section), Plan.of(Texts.trackwork(text)).sectionOf(new Key(ElementKind.POINT, "7")));
        }
    }

    @Test
    void aSignalStandsAtTheEndThatItWasGiven() {
        String junction = Stations.text("junction");
        List<Link> links = Texts.trackwork(junction).links();
        for (int index = 0; index < links.size(); index += 7) {
            ElementEnd end = links.get(index).second();
            String text = edited(junction, edit -> edit.addSignal(SignalType.SHUNT, end, true));
            List<Signal> signals = Texts.trackwork(text).signals();
            assertEquals(end, signals.get(signals.size() - 1).at());
        }
    }

    @Test
    void randomCutsAndDeletionsChangeNoOtherJointAndLoseNoComment() {
        Random random = new Random(4);
        String text = Stations.text("junction");
        List<String> comments = commentsOf(text);
        for (int step = 0; step < 24; step++) {
            Trackwork before = Texts.trackwork(text);
            Link link = before.links().get(random.nextInt(before.links().size()));
            Set<Link> expected = new HashSet<>(before.links());
            if (step % 3 == 0) {
                Key gone = Key.of(link.first());
                text = edited(text, edit -> edit.delete(gone));
                expected.removeIf(each -> gone.equals(Key.of(each.first())) || gone.equals(Key.of(each.second())));
            } else {
                text = edited(text, edit -> edit.disconnect(link.second()));
                assertEquals(
                        expected,
                        Set.copyOf(Texts.trackwork(edited(text, edit -> edit.connect(link.first(), link.second())))
                                .links()));
                expected.remove(link);
            }
            assertEquals(expected, Set.copyOf(Texts.trackwork(text).links()), text);
            assertEquals(comments, commentsOf(text));
        }
    }

    @Test
    void forgettingPositionsUndoesPlacing() {
        String placed = edited(
                HALT, edit -> edit.place(Plan.of(Texts.trackwork(HALT)).movedBy(List.of(TRACK), new Spot(1, 0))));
        assertEquals(1, Texts.trackwork(placed).placements().size());
        assertEquals(HALT, edited(placed, StationEdit::forgetPositions));
    }

    private static List<String> commentsOf(String text) {
        return Pattern.compile("//.*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
