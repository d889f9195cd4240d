package org.railbench.exchange.diff;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railbench.interlocking.Station;

/**
 * What changed between two versions.
 *
 * @param differences one for each block that differs
 * @param notCompared the stations of a file that a library on the other side does not stand for
 */
public record Comparison(Version old, Version now, List<Difference> differences, List<String> notCompared) {
    public static Comparison of(Version old, Version now) {
        List<Station> before = counterparts(old, now);
        List<Station> after = counterparts(now, old);
        List<Difference> differences = new ArrayList<>();
        if (before.size() == 1 && after.size() == 1) {
            differences.add(between(before.get(0), after.get(0)));
        } else {
            differences.addAll(byName(before, after));
        }
        differences.addAll(ofTrains(TrainFacts.of(old.document()), TrainFacts.of(now.document())));
        differences.removeIf(difference -> difference.changes().isEmpty());
        List<String> notCompared = Stream.concat(old.stations().stream(), now.stations().stream())
                .filter(station -> !before.contains(station) && !after.contains(station))
                .map(Station::name)
                .toList();
        return new Comparison(old, now, List.copyOf(differences), notCompared);
    }

    /** A library is one station, so it says nothing of the others in the file that it came from. */
    private static List<Station> counterparts(Version side, Version other) {
        if (other.origin() == Version.Origin.FILE) {
            return side.stations();
        }
        List<Station> namesakes = side.stations().stream()
                .filter(station -> station.name().equals(other.stations().get(0).name()))
                .toList();
        return namesakes.isEmpty() ? side.stations() : namesakes;
    }

    private static List<Difference> byName(List<Station> before, List<Station> after) {
        Map<String, Station> old = Maps.uniqueIndex(before, Station::name);
        Map<String, Station> now = Maps.uniqueIndex(after, Station::name);
        List<Difference> differences = new ArrayList<>();
        before.stream()
                .filter(station -> !now.containsKey(station.name()))
                .forEach(station -> differences.add(Difference.whole(
                        Change.Type.REMOVED, new Subject(Subject.STATION, station.name()), Retest.NOTHING)));
        for (Station station : after) {
            differences.add(
                    old.containsKey(station.name())
                            ? between(old.get(station.name()), station)
                            : Difference.whole(
                                    Change.Type.ADDED,
                                    new Subject(Subject.STATION, station.name()),
                                    Consequences.whole(station)));
        }
        return differences;
    }

    private static List<Difference> ofTrains(Map<Subject, Facts> old, Map<Subject, Facts> now) {
        List<Difference> differences = new ArrayList<>();
        Sets.difference(old.keySet(), now.keySet())
                .forEach(gone -> differences.add(Difference.whole(Change.Type.REMOVED, gone, Retest.NOTHING)));
        now.forEach((block, facts) -> differences.add(
                old.containsKey(block)
                        ? new Difference(block, facts.changesSince(old.get(block)), Retest.NOTHING)
                        : Difference.whole(Change.Type.ADDED, block, Retest.NOTHING)));
        return differences;
    }

    private static Difference between(Station old, Station now) {
        Subject block = new Subject(Subject.STATION, now.name());
        List<Change> changes = StationFacts.of(now).changesSince(StationFacts.of(old));
        if (!old.name().equals(now.name())) {
            changes.add(0, new Change(Change.Type.CHANGED, block, "name", List.of(old.name()), List.of(now.name())));
        }
        return new Difference(block, List.copyOf(changes), Consequences.of(old, now, changes));
    }
}
