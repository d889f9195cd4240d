package org.railbench.proof.locality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Route;

/**
 * Where one route can do harm, and where it can be harmed.
 *
 * @param threatened the sections that its trains enter, and those of the points and level crossings that it works
 * @param exposed the sections that its trains enter or wait in
 */
record Reach(Route route, Set<String> threatened, Set<String> exposed) {
    /** @param way the sections that its trains enter, as the search has found them */
    static Reach of(Route route, Set<String> way, Slices slices) {
        Set<String> exposed = new HashSet<>(way);
        slices.sectionBefore(route.from()).ifPresent(exposed::add);
        Set<String> threatened = new HashSet<>(way);
        threatened.addAll(slices.workedBy(route, exposed));
        if (route.toKind() == ElementKind.SIGNAL) {
            // Its aspect follows the signal that its row names, even if its trains never get there.
            slices.sectionBefore(route.to()).ifPresent(threatened::add);
        }
        return new Reach(route, threatened, exposed);
    }

    /** Each two routes of which one can reach the other's trains, in the order of the table. */
    static List<List<Route>> pairs(List<Reach> reaches) {
        Map<String, BitSet> exposedIn = new HashMap<>();
        Map<String, BitSet> threatening = new HashMap<>();
        for (int route = 0; route < reaches.size(); route++) {
            for (String section : reaches.get(route).exposed) {
                exposedIn.computeIfAbsent(section, unused -> new BitSet()).set(route);
            }
            for (String section : reaches.get(route).threatened) {
                threatening.computeIfAbsent(section, unused -> new BitSet()).set(route);
            }
        }
        List<List<Route>> pairs = new ArrayList<>();
        for (int route = 0; route < reaches.size(); route++) {
            Reach reach = reaches.get(route);
            BitSet others = new BitSet();
            reach.threatened.forEach(section -> others.or(exposedIn.getOrDefault(section, others)));
            reach.exposed.forEach(section -> others.or(threatening.getOrDefault(section, others)));
            others.clear(0, route + 1);
            others.stream().forEach(other -> pairs.add(List.of(reach.route, reaches.get(other).route)));
        }
        return pairs;
    }
}
