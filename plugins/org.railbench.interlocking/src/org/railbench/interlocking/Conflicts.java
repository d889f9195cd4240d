package org.railbench.interlocking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.internal.CoupledPoints;

/** Which routes of a table exclude one another, and why. The cost of a query grows with its answer, not the table. */
public final class Conflicts {
    private final List<Route> routes;
    private final CoupledPoints coupled;
    private final Map<String, List<Integer>> bySection = new HashMap<>();
    private final Map<PointSetting, List<Integer>> bySetting = new HashMap<>();
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final Map<String, List<Integer>> byDeclaredConflict = new HashMap<>();

    private Conflicts(List<Route> routes, List<Coupling> couplings) {
        this.routes = List.copyOf(routes);
        this.coupled = new CoupledPoints(couplings);
        for (int row = 0; row < routes.size(); row++) {
            Route route = routes.get(row);
            index(bySection, neededSections(route), row);
            index(bySetting, route.allPoints().stream().map(coupled::leader).toList(), row);
            index(byId, List.of(route.id()), row);
            index(byDeclaredConflict, route.declaredConflicts(), row);
        }
    }

    public static Conflicts of(Station station) {
        return of(station.routes(), station.infrastructure().couplings());
    }

    public static Conflicts of(List<Route> routes, List<Coupling> couplings) {
        return new Conflicts(routes, couplings);
    }

    /** The routes that cannot be set together with this one, in the table's order. */
    public List<Route> with(Route route) {
        BitSet nearby = new BitSet();
        neededSections(route).forEach(section -> mark(nearby, bySection.get(section)));
        route.allPoints().forEach(setting -> mark(nearby, bySetting.get(coupled.leader(setting.opposite()))));
        route.declaredConflicts().forEach(id -> mark(nearby, byId.get(id)));
        mark(nearby, byDeclaredConflict.get(route.id()));
        return nearby.stream()
                .mapToObj(routes::get)
                .filter(other -> !other.equals(route) && exist(route, other))
                .toList();
    }

    /** Every reason why two different routes conflict; empty if they can be set together. */
    public List<ConflictReason> between(Route first, Route second) {
        Set<ConflictReason> reasons = new LinkedHashSet<>();
        for (String section : common(first.sections(), second.sections())) {
            reasons.add(new ConflictReason(ConflictReason.Cause.SECTION, section, "both use section " + section));
        }
        addProtectedSections(first, second, reasons);
        addProtectedSections(second, first, reasons);
        addPoints(first, second, reasons);
        if (first.declaredConflicts().contains(second.id())
                || second.declaredConflicts().contains(first.id())) {
            reasons.add(new ConflictReason(ConflictReason.Cause.DECLARED, "", "the table says so"));
        }
        return List.copyOf(reasons);
    }

    private boolean exist(Route first, Route second) {
        // A shared section settles nearly every pair, without wording the reasons.
        return !Collections.disjoint(first.sections(), second.sections())
                || !between(first, second).isEmpty();
    }

    private static void addProtectedSections(Route route, Route other, Set<ConflictReason> reasons) {
        boolean consecutive = other.continues(route);
        if (!consecutive) {
            for (String section : common(route.overlap(), other.sections())) {
                reasons.add(new ConflictReason(
                        ConflictReason.Cause.OVERLAP,
                        section,
                        other.id() + " uses section " + section + ", the overlap of " + route.id()));
            }
        }
        if (!consecutive && !route.continues(other)) {
            for (String section : common(route.overlap(), other.overlap())) {
                reasons.add(new ConflictReason(
                        ConflictReason.Cause.OVERLAP, section, "both have section " + section + " as overlap"));
            }
        }
        for (String section : common(route.fouling(), other.sections())) {
            reasons.add(new ConflictReason(
                    ConflictReason.Cause.FOULING,
                    section,
                    other.id() + " uses section " + section + ", which fouls " + route.id()));
        }
    }

    private void addPoints(Route first, Route second, Set<ConflictReason> reasons) {
        Map<PointSetting, PointSetting> needed = new HashMap<>();
        second.allPoints().forEach(setting -> needed.putIfAbsent(coupled.leader(setting), setting));
        for (PointSetting mine : first.allPoints()) {
            PointSetting theirs = needed.get(coupled.leader(mine.opposite()));
            if (theirs != null) {
                String coupling = mine.point().equals(theirs.point()) ? "" : ", which is coupled to it";
                reasons.add(new ConflictReason(
                        ConflictReason.Cause.POINT,
                        mine.point(),
                        first.id() + " needs " + mine + " and " + second.id() + " needs " + theirs + coupling));
            }
        }
    }

    private static List<String> neededSections(Route route) {
        List<String> needed = new ArrayList<>(route.sections());
        needed.addAll(route.overlap());
        needed.addAll(route.fouling());
        return needed;
    }

    private static List<String> common(List<String> first, List<String> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return List.of();
        }
        List<String> both = new ArrayList<>(first);
        both.retainAll(new HashSet<>(second));
        return both;
    }

    private static <K> void index(Map<K, List<Integer>> index, List<K> keys, int row) {
        keys.forEach(
                key -> index.computeIfAbsent(key, unused -> new ArrayList<>()).add(row));
    }

    private static void mark(BitSet marks, List<Integer> rows) {
        if (rows != null) {
            rows.forEach(marks::set);
        }
    }
}
