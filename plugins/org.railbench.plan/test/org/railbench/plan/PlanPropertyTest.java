package org.railbench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.TrackElement;

/** Plans of elements that are joined at random, with open ends, ovals and reversing loops. */
class PlanPropertyTest {
    private static final List<ElementKind> KINDS = List.of(
            ElementKind.TRACK,
            ElementKind.TRACK,
            ElementKind.POINT,
            ElementKind.POINT,
            ElementKind.LINE,
            ElementKind.BUFFER,
            ElementKind.SLIP,
            ElementKind.CROSSING,
            ElementKind.DERAILER);

    static Trackwork tangle(int seed) {
        Random random = new Random(seed);
        List<TrackElement> elements = IntStream.range(0, 1 + random.nextInt(25))
                .mapToObj(number -> new TrackElement(
                        KINDS.get(random.nextInt(KINDS.size())),
                        "E" + number,
                        Optional.of("S" + number),
                        OptionalInt.empty(),
                        OptionalInt.empty(),
                        TrackElement.Drive.POWERED))
                .toList();
        List<ElementEnd> ends = new ArrayList<>();
        elements.forEach(element -> new Vertex(element).ends.forEach(end -> ends.add(end.id())));
        Collections.shuffle(ends, random);
        List<Link> links = IntStream.range(0, ends.size() / 2)
                .filter(pair -> random.nextInt(6) > 0)
                .mapToObj(pair -> new Link(ends.get(2 * pair), ends.get(2 * pair + 1)))
                .toList();
        return new Trackwork(elements, links, List.of(), List.of(), List.of());
    }

    @Test
    void railsMeetAtTheirJointsAndKeepToEightDirections() {
        for (int seed = 0; seed < 300; seed++) {
            Trackwork station = tangle(seed);
            Plan plan = Plan.of(station);
            assertEquals(
                    station.links(), plan.joints().stream().map(Joint::link).toList());
            Map<ElementEnd, List<Spot>> rails = new HashMap<>();
            plan.symbols()
                    .forEach(symbol -> symbol.legs()
                            .forEach(leg -> rails.put(leg.end(), leg.rail().corners())));
            for (Joint joint : plan.joints()) {
                for (ElementEnd end : List.of(joint.link().first(), joint.link().second())) {
                    assertEquals(0, Polylines.distance(rails.get(end), joint.at()), 1e-6, "seed " + seed);
                }
            }
            rails.values().forEach(PlanPropertyTest::assertEightDirections);
        }
    }

    private static void assertEightDirections(List<Spot> rail) {
        for (int next = 1; next < rail.size(); next++) {
            Spot step = rail.get(next).minus(rail.get(next - 1));
            assertEquals(0, step.x() * step.y() * (Math.abs(step.x()) - Math.abs(step.y())), 1e-6, rail::toString);
        }
    }

    @Test
    void movingOneElementAfterAnotherShiftsNoOther() {
        for (int seed = 0; seed < 40; seed++) {
            Trackwork station = tangle(seed);
            Map<Key, Placement> placements = new LinkedHashMap<>();
            Plan plan = Plan.of(station);
            for (TrackElement element : station.elements()) {
                List<Placement> moved = plan.movedBy(List.of(Key.of(element)), new Spot(1, 2));
                Map<Key, Set<Spot>> expected = cornersOf(plan);
                expected.put(
                        Key.of(element),
                        moved.get(0).corners().stream().map(Spot::of).collect(Collectors.toSet()));
                Stream.concat(moved.stream(), plan.pinsFor(moved).stream())
                        .forEach(each -> placements.put(Key.of(each), each));
                plan = Plan.of(station.withPlacements(List.copyOf(placements.values())));
                assertEquals(expected, cornersOf(plan), "seed " + seed);
            }
        }
    }

    @Test
    void anyFewPlacementsStillGiveEveryElementASymbol() {
        for (int seed = 0; seed < 100; seed++) {
            Trackwork station = tangle(seed);
            Random random = new Random(seed);
            List<Placement> most = Plan.of(station).pins().stream()
                    .filter(pin -> random.nextInt(4) > 0)
                    .toList();
            Plan plan = Plan.of(station.withPlacements(most));
            int followed = plan.fit() == Plan.Fit.SET_ASIDE ? 0 : most.size();
            assertEquals(station.elements().size() - followed, plan.pins().size());
        }
    }

    private static Map<Key, Set<Spot>> cornersOf(Plan plan) {
        return new HashMap<>(
                plan.symbols().stream().collect(Collectors.toMap(Symbol::key, symbol -> Set.copyOf(symbol.corners()))));
    }
}
