package org.railbench.interlocking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ConflictsTest {
    private static final PointSetting STRAIGHT = new PointSetting("1", PointPosition.STRAIGHT);

    @Test
    void anOverlapConflictsWithAllButTheRouteThatContinuesOverIt() {
        Route entry = route("A", "B", List.of("T"), List.of("V"), List.of(), List.of());
        assertEquals(List.of(), why(entry, route("B", "C", List.of("V", "U"), List.of(), List.of(), List.of())));
        assertEquals(
                List.of("D-C uses section V, the overlap of A-B"),
                why(entry, route("D", "C", List.of("V"), List.of(), List.of(), List.of())));
        assertEquals(
                List.of("both have section V as overlap"),
                why(entry, route("D", "E", List.of("W"), List.of("V"), List.of(), List.of())));
    }

    @Test
    void aFoulingSectionConflictsOnlyWithARouteThatUsesIt() {
        Route fouled = route("A", "B", List.of("T"), List.of(), List.of("V"), List.of());
        assertEquals(List.of(), why(fouled, route("C", "D", List.of("U"), List.of(), List.of("V"), List.of())));
        assertEquals(
                List.of("C-D uses section V, which fouls A-B"),
                why(fouled, route("C", "D", List.of("V"), List.of(), List.of(), List.of())));
    }

    @Test
    void pointsConflictInDifferentPositionsAndThroughTheirCoupling() {
        Route first = route("A", "B", List.of("T"), List.of(), List.of(), List.of(STRAIGHT));
        assertEquals(List.of(), why(first, route("C", "D", List.of("U"), List.of(), List.of(), List.of(STRAIGHT))));
        assertEquals(
                List.of("A-B needs 1 straight and C-D needs 1 diverging"),
                why(first, route("C", "D", List.of("U"), List.of(), List.of(), List.of(STRAIGHT.opposite()))));
        assertEquals(
                List.of("A-B needs 1 straight and C-D needs Vk off, which is coupled to it"),
                why(
                        first,
                        route(
                                "C",
                                "D",
                                List.of("U"),
                                List.of(),
                                List.of(),
                                List.of(new PointSetting("Vk", PointPosition.OFF)))));
    }

    /** Also asserts that the index finds the pair from both sides exactly when there is a reason. */
    private static List<String> why(Route first, Route second) {
        Conflicts conflicts = Conflicts.of(
                List.of(first, second),
                List.of(new Coupling(List.of(STRAIGHT, new PointSetting("Vk", PointPosition.ON)))));
        List<String> reasons = conflicts.between(first, second).stream()
                .map(ConflictReason::explanation)
                .toList();
        assertEquals(reasons.isEmpty() ? List.of() : List.of(second), conflicts.with(first));
        assertEquals(reasons.isEmpty() ? List.of() : List.of(first), conflicts.with(second));
        return reasons;
    }

    private static Route route(
            String from,
            String to,
            List<String> sections,
            List<String> overlap,
            List<String> fouling,
            List<PointSetting> flank) {
        return new Route(
                from + "-" + to,
                RouteKind.TRAIN,
                from,
                to,
                ElementKind.SIGNAL,
                sections,
                List.of(),
                OptionalInt.empty(),
                flank,
                fouling,
                overlap,
                List.of(),
                List.of(),
                List.of());
    }
}
