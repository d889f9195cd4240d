package org.railbench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Placement.GridPoint;
import org.railbench.interlocking.TrackElement;

/** A level crossing is drawn on its own sections, whatever its position says. */
class RoadTest {
    private static final List<Placement> TRACKS =
            List.of(track("1K", 0, 20, 0), track("2K", 0, 10, 4), track("EK", 30, 40, 0));

    @Test
    void aPositionOnItsSectionsIsKept() {
        assertRoad(new Spot(3, 0), List.of(0), road(3, 0, "1K"));
        assertRoad(new Spot(3, 2), List.of(0, 4), road(3, 2, "1K", "2K"));
    }

    @Test
    void aPositionOnAParallelTrackMovesAcrossToItsOwn() {
        assertRoad(new Spot(3, 0), List.of(0), road(3, 4, "1K"));
    }

    @Test
    void aPositionThatMissesOneOfItsSectionsIsIgnored() {
        assertRoad(new Spot(35, 0), List.of(0), road(3, 4, "EK"));
        assertRoad(new Spot(7.5, 2), List.of(0, 4), road(18, 0, "1K", "2K"));
    }

    private static void assertRoad(Spot at, List<Integer> lanes, Symbol road) {
        assertEquals(List.of(at), road.corners());
        Box edge = road.marks().get(0).bounds();
        assertEquals(
                lanes,
                Stream.of(0, 4).filter(y -> edge.top() < y && y < edge.bottom()).toList());
    }

    private static Placement track(String name, int left, int right, int y) {
        return new Placement(ElementKind.TRACK, name, List.of(new GridPoint(left, y), new GridPoint(right, y)));
    }

    private static Symbol road(int x, int y, String... sections) {
        List<TrackElement> elements = TRACKS.stream()
                .map(track -> new TrackElement(
                        ElementKind.TRACK,
                        track.name(),
                        Optional.of(track.name()),
                        OptionalInt.empty(),
                        OptionalInt.empty(),
                        TrackElement.Drive.POWERED))
                .toList();
        Placement place = new Placement(ElementKind.LEVEL_CROSSING, "P1", List.of(new GridPoint(x, y)));
        Trackwork station = new Trackwork(
                elements,
                List.of(),
                List.of(),
                List.of(new LevelCrossing("P1", List.of(sections))),
                Stream.concat(TRACKS.stream(), Stream.of(place)).toList());
        return Plan.of(station).symbol(Key.of(place)).orElseThrow();
    }
}
