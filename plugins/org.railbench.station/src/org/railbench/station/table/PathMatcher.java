package org.railbench.station.table;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.routes.PathFinder;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.routes.TrackPath;

/** Finds the path that a row means, or says why there is none. */
final class PathMatcher {
    private final Layout layout;
    private final PathFinder finder;
    private final Reporter reporter;

    PathMatcher(Layout layout, PathFinder finder, Reporter reporter) {
        this.layout = layout;
        this.finder = finder;
        this.reporter = reporter;
    }

    Optional<TrackPath> match(WrittenRoute written) {
        Route route = written.route();
        if (!suits(written, written.row().getFrom())
                || !suits(written, written.row().getTo())) {
            return Optional.empty();
        }
        List<TrackPath> paths = candidates(written);
        Optional<TrackPath> best = paths.stream()
                .filter(path -> path.end() == written.end())
                .min(Comparator.comparingInt(path -> differences(route, path)));
        if (best.isPresent() && differences(route, best.get()) <= 1) {
            return best;
        }
        Optional<TrackPath> described =
                paths.stream().filter(path -> differences(route, path) == 0).findFirst();
        if (described.isPresent()) {
            reporter.report(
                    StationCheck.WRONG_ROUTE_END,
                    written.row().getTo(),
                    "The sections and points of route %s lead to %s, not to %s."
                            .formatted(
                                    route.id(), Names.describe(described.get().end()), Names.describe(written.end())));
            return Optional.empty();
        }
        if (best.isEmpty()) {
            reportNoPath(written, paths);
        }
        return best;
    }

    private List<TrackPath> candidates(WrittenRoute written) {
        Route route = written.route();
        try {
            return finder.from(written.start(), route.kind());
        } catch (TooManyRoutesException tooMany) {
            // The limit has its own warning, and a row can still be followed point by point.
            return finder.along(written.start(), route.kind(), route.points()).stream()
                    .toList();
        }
    }

    private boolean suits(WrittenRoute written, Reference end) {
        if (!(end.getTarget() instanceof SignalPost signal)) {
            return true;
        }
        String problem = null;
        if (signal.getKind() == SignalKind.DISTANT) {
            problem = " is a distant signal, which neither starts nor ends a route.";
        } else if (signal.getKind() == SignalKind.SHUNT && !written.row().isShunt()) {
            problem =
                    " is a shunt signal, which neither starts nor ends a train route. Begin the row with: shunt route";
        }
        if (problem != null) {
            reporter.report(StationCheck.WRONG_SIGNAL_KIND, end, Names.subject(signal) + problem);
        }
        return problem == null;
    }

    private static int differences(Route route, TrackPath path) {
        return differences(route.sections(), path.sections()) + differences(route.points(), path.points());
    }

    /** An item that stands in place of another counts once. */
    private static <T> int differences(List<T> written, List<T> actual) {
        if (written.equals(actual)) {
            return 0;
        }
        Set<T> shared = new HashSet<>(written);
        shared.retainAll(new HashSet<>(actual));
        return Math.max(written.size(), actual.size()) - shared.size();
    }

    private void reportNoPath(WrittenRoute written, List<TrackPath> paths) {
        List<String> ends = paths.stream()
                .map(path -> Names.describe(path.end()))
                .distinct()
                .toList();
        String from = written.route().from();
        Optional<SignalPost> passed = firstSignalOnWayToEnd(written);
        if (passed.isPresent()) {
            reporter.report(
                    StationCheck.PASSES_SIGNAL,
                    written.row().getTo(),
                    "%s passes signal %s, which faces the same way. End it there and start another route from %2$s."
                            .formatted(written.subject(), passed.get().getName()));
        } else {
            reporter.report(
                    StationCheck.NO_PATH,
                    written.row().getTo(),
                    "No route leads from signal %s to %s. %s"
                            .formatted(
                                    from,
                                    Names.describe(written.end()),
                                    ends.isEmpty()
                                            ? "No path at all was found from " + from + "."
                                            : "From " + from + " a route can end at " + Wording.or(ends) + "."));
        }
    }

    /** Searches on through the facing signals, nearest first. */
    private Optional<SignalPost> firstSignalOnWayToEnd(WrittenRoute written) {
        TrackEnd start = layout.placeOf(written.start());
        TrackEnd goal = written.end() instanceof SignalPost signal ? layout.placeOf(signal) : null;
        Map<TrackEnd, Optional<SignalPost>> firstPassed = new HashMap<>(Map.of(start, Optional.empty()));
        Deque<TrackEnd> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && goal != start) {
            TrackEnd end = pending.poll();
            Optional<SignalPost> passed = firstPassed.get(end);
            if (end == goal || end.joined().node().element() == written.end()) {
                return passed.filter(signal -> signal != written.end());
            }
            for (Passage passage : end.joined().passages()) {
                TrackEnd exit = passage.exit();
                if (exit != null && !firstPassed.containsKey(exit)) {
                    firstPassed.put(
                            exit,
                            passed.or(() -> Optional.ofNullable(
                                    exit.signalFor(written.route().kind()))));
                    pending.add(exit);
                }
            }
        }
        return Optional.empty();
    }
}
