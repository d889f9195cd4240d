package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.Station;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;

/** Turns a click on a start and a click on an end into a route of the table. */
final class RoutePicker {

    private final Plan plan;
    private final Map<String, List<Route>> bySignal;
    private Key start;
    private RouteKind kind;
    private List<Route> candidates = List.of();

    RoutePicker(Station station, Plan plan) {
        this.plan = plan;
        bySignal = station.routes().stream().collect(Collectors.groupingBy(Route::from));
    }

    /** The table's routes that start there. */
    List<Route> from(Key key) {
        return key.kind() == ElementKind.SIGNAL ? bySignal.getOrDefault(key.name(), List.of()) : List.of();
    }

    /** Returns false if no route of that kind starts there. */
    boolean begin(Key key, RouteKind wanted) {
        kind = wanted;
        candidates = from(key).stream().filter(route -> route.kind() == wanted).toList();
        start = candidates.isEmpty() ? null : key;
        return start != null;
    }

    void forget() {
        start = null;
        candidates = List.of();
    }

    Optional<Key> start() {
        return Optional.ofNullable(start);
    }

    RouteKind kind() {
        return kind;
    }

    /** Where the routes from the start end. */
    List<Key> ends() {
        return candidates.stream().map(RoutePicker::endOf).distinct().toList();
    }

    /** Those that end at this signal, line or buffer, or else on this track. Several differ in their way there. */
    List<Route> endingAt(Key key) {
        List<Route> exact =
                candidates.stream().filter(route -> endOf(route).equals(key)).toList();
        Optional<String> section = key.kind() == ElementKind.SECTION ? Optional.of(key.name()) : plan.sectionOf(key);
        return exact.isEmpty() && section.isPresent()
                ? candidates.stream()
                        .filter(route -> !route.sections().isEmpty()
                                && route.sections()
                                        .get(route.sections().size() - 1)
                                        .equals(section.get()))
                        .toList()
                : exact;
    }

    private static Key endOf(Route route) {
        return new Key(route.toKind(), route.to());
    }
}
