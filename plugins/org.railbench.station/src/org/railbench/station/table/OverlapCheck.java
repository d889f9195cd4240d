package org.railbench.station.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.PointSetting;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;

/** Follows a row's overlap from its end signal, by the points that the row states. */
final class OverlapCheck {
    private final MatchedRoute matched;
    private final Map<String, PointSetting> unused = new LinkedHashMap<>();
    private final Deque<String> sectionsAhead;

    private OverlapCheck(MatchedRoute matched) {
        this.matched = matched;
        matched.route().overlapPoints().forEach(setting -> unused.put(setting.point(), setting));
        sectionsAhead = new ArrayDeque<>(matched.route().overlap());
    }

    static void run(MatchedRoute matched, Layout layout, Reporter reporter) {
        if (matched.route().overlap().isEmpty()) {
            return;
        }
        Optional<String> problem = matched.path().end() instanceof SignalPost signal
                ? new OverlapCheck(matched).follow(layout.placeOf(signal))
                : Optional.of("cannot exist: only a route that ends at a signal has one");
        problem.ifPresent(words -> reporter.report(
                StationCheck.OVERLAP_WRONG,
                matched.row().getOverlap().get(0),
                "The overlap of route " + matched.route().id() + " " + words + "."));
    }

    private Optional<String> follow(TrackEnd start) {
        Set<Node> entered = new HashSet<>();
        TrackEnd exit = start;
        while (exit != null
                && (exit.isInsideSection() || !sectionsAhead.isEmpty())
                && entered.add(exit.joined().node())) {
            TrackEnd entry = exit.joined();
            String section = entry.node().section();
            if (section != null && !exit.isInsideSection() && !section.equals(sectionsAhead.poll())) {
                return Optional.of("does not follow the track beyond signal %s: after %s comes section %s"
                        .formatted(matched.route().to(), exit.node().section(), section));
            }
            Optional<Passage> passage = passageAsStated(entry);
            if (passage.isEmpty()) {
                return Optional.of("runs over %s, so it needs, after the word with: %s"
                        .formatted(
                                Names.describe(entry.node().element()),
                                Wording.or(entry.passages().stream()
                                        .map(Passage::setting)
                                        .toList())));
            }
            exit = passage.get().exit();
        }
        if (!sectionsAhead.isEmpty()) {
            return Optional.of("lists section " + sectionsAhead.peek() + ", but the track ends before it");
        }
        return unused.keySet().stream().findFirst().map(point -> "sets " + point + ", but does not run over it");
    }

    private Optional<Passage> passageAsStated(TrackEnd entry) {
        PointSetting stated =
                entry.node().element() instanceof Movable movable ? unused.remove(movable.getName()) : null;
        return entry.passages().stream()
                .filter(passage -> Objects.equals(passage.setting(), stated) && !passage.isAgainstReturningPoint())
                .findFirst();
    }
}
