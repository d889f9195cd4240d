package org.railbench.exchange.diff;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;

/** Works out what some changes make necessary to retest. A thing counts if it is touched in either version. */
final class Consequences {
    private static final List<Subject> STATION_WIDE = List.of(Subject.LINE_SPEED, Subject.TIMERS, Subject.BUS);

    /** For each subject that changed, that fact as a reason. */
    private final Map<Subject, String> changed = new HashMap<>();
    /** The routes that changed in their own rows, and not only in what conflicts with them. */
    private final Set<String> rewritten = new HashSet<>();

    private final Set<String> newOverlaps = new HashSet<>();
    private final Multimap<Subject, String> reasons = LinkedHashMultimap.create();

    private Consequences(List<Change> changes) {
        for (Change change : changes) {
            Subject subject = change.subject();
            changed.put(
                    subject,
                    subject
                            + (Subject.MODULE.equals(subject.kind()) && change.type() == Change.Type.CHANGED
                                    ? " rewired"
                                    : " " + Wording.word(change.type())));
            if (Subject.ROUTE.equals(subject.kind()) && !StationFacts.CONFLICTS.equals(change.property())) {
                rewritten.add(subject.name());
                if (change.type() != Change.Type.CHANGED || change.property().startsWith(StationFacts.OVERLAP)) {
                    newOverlaps.add(subject.name());
                }
            }
        }
    }

    static Retest of(Station old, Station now, List<Change> changes) {
        return changes.isEmpty() ? Retest.NOTHING : new Consequences(changes).between(old, now);
    }

    /** All of a station that is new. */
    static Retest whole(Station station) {
        List<String> why = List.of("station added");
        return new Retest(
                station.routes().stream()
                        .map(route -> new Retest.OfRoute(route.id(), why))
                        .toList(),
                modules(station)
                        .map(module -> new Retest.OfModule(module.address(), true, why))
                        .toList());
    }

    private Retest between(Station old, Station now) {
        Map<Integer, byte[]> oldImages = new HashMap<>();
        modules(old)
                .forEach(module -> oldImages.put(
                        module.address(), ModuleTable.of(old, module).eeprom()));
        Set<Integer> reflashed = new HashSet<>();
        modules(now)
                .filter(module -> !Arrays.equals(
                        oldImages.get(module.address()),
                        ModuleTable.of(now, module).eeprom()))
                .forEach(module -> {
                    reflashed.add(module.address());
                    changed.putIfAbsent(
                            Subject.module(module.address()), "the image of module " + module.address() + " changed");
                });
        trace(now);
        trace(old);
        return new Retest(
                now.routes().stream()
                        .map(route -> new Retest.OfRoute(route.id(), why(Subject.route(route.id()))))
                        .filter(route -> !route.reasons().isEmpty())
                        .toList(),
                modules(now)
                        .map(FieldModule::address)
                        .map(address ->
                                new Retest.OfModule(address, reflashed.contains(address), why(Subject.module(address))))
                        .filter(module -> !module.reasons().isEmpty())
                        .toList());
    }

    private List<String> why(Subject subject) {
        return List.copyOf(reasons.get(subject));
    }

    private void trace(Station station) {
        Dependencies dependencies = new Dependencies(station.infrastructure());
        Multimap<Subject, Subject> hosts = LinkedHashMultimap.create();
        modules(station).forEach(module -> {
            Subject subject = Subject.module(module.address());
            List<Subject> wired = Dependencies.wiredTo(module);
            wired.forEach(element -> hosts.put(element, subject));
            blame(subject, Stream.concat(Stream.of(subject, Subject.BUS), wired.stream()));
        });
        for (Route route : station.routes()) {
            Subject subject = Subject.route(route.id());
            Set<Subject> needed = dependencies.of(route);
            if (changed.containsKey(subject)) {
                reasons.put(
                        subject,
                        rewritten.contains(route.id()) ? "its row is new or changed" : "its conflicts changed");
            }
            blame(subject, Stream.concat(STATION_WIDE.stream(), needed.stream()));
            // A module that is rewired or flashed is in doubt as a whole.
            blame(subject, needed.stream().flatMap(element -> hosts.get(element).stream()));
            if (rewritten.contains(route.id())) {
                dependencies
                        .namedBy(route)
                        .forEach(element -> hosts.get(element).forEach(module -> blame(module, Stream.of(subject))));
            }
        }
        traceNeighbours(station.routes());
        // The line speed decides which routes count as limited, and so what any signal shows.
        hosts.entries().stream()
                .filter(entry -> entry.getKey()
                        .equals(Subject.of(ElementKind.SIGNAL, entry.getKey().name())))
                .forEach(entry -> blame(entry.getValue(), Stream.of(Subject.LINE_SPEED)));
    }

    /** A route's aspect tells of the routes after it, and those may use its overlap. */
    private void traceNeighbours(List<Route> routes) {
        Multimap<String, Route> byStart = LinkedHashMultimap.create();
        routes.forEach(route -> byStart.put(route.from(), route));
        for (Route first : routes) {
            byStart.get(first.to()).stream()
                    .filter(next -> first.toKind() == ElementKind.SIGNAL)
                    .forEach(next -> {
                        if (rewritten.contains(next.id())) {
                            reasons.put(Subject.route(first.id()), "the next " + changed.get(Subject.route(next.id())));
                        }
                        if (newOverlaps.contains(first.id()) && !first.overlap().isEmpty()) {
                            reasons.put(Subject.route(next.id()), "the overlap of route " + first.id() + " changed");
                        }
                    });
        }
    }

    private void blame(Subject affected, Stream<Subject> causes) {
        causes.filter(changed::containsKey).forEach(cause -> reasons.put(affected, changed.get(cause)));
    }

    private static Stream<FieldModule> modules(Station station) {
        return station.infrastructure().wiring().modules().stream();
    }
}
