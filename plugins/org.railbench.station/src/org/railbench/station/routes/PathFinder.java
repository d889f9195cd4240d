package org.railbench.station.routes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;

/** Follows the track from a signal to wherever a route from it can end. */
public final class PathFinder {
    private static final int MOST_PATHS_PER_SIGNAL = 1_000;
    private static final int MOST_PATHS = 16_000;
    /** Dead ends can multiply without giving any path, so the search has a limit of its own. */
    private static final int MOST_STEPS = 5_000_000;

    private record Start(SignalPost signal, RouteKind kind) {}

    private record Branch(Passage passage, int depth) {}

    private final Layout layout;
    private final Map<Start, List<TrackPath>> found = new HashMap<>();
    private int steps;

    public PathFinder(Layout layout) {
        this.layout = layout;
    }

    /** Every path that derivation makes a route of: the train routes by signal, then the shunt routes. */
    public List<TrackPath> possibleRoutes() throws TooManyRoutesException {
        return settablePaths().stream()
                .filter(path -> !path.isTooSlowToSignal(layout))
                .toList();
    }

    /** The paths that would be train routes but for a point that allows less than 40 km/h. */
    public List<TrackPath> tooSlowToSignal() throws TooManyRoutesException {
        return settablePaths().stream()
                .filter(path -> path.isTooSlowToSignal(layout))
                .toList();
    }

    private List<TrackPath> settablePaths() throws TooManyRoutesException {
        boolean hasShuntSignals = layout.signals().stream().anyMatch(PathFinder::isShuntSignal);
        List<TrackPath> paths = new ArrayList<>();
        for (RouteKind kind : hasShuntSignals ? List.of(RouteKind.values()) : List.of(RouteKind.TRAIN)) {
            for (SignalPost signal : layout.signals()) {
                if (startsRoutes(signal, kind)) {
                    from(signal, kind).stream().filter(this::isProposed).forEach(paths::add);
                }
                if (paths.size() > MOST_PATHS) {
                    throw new TooManyRoutesException(signal, MOST_PATHS + " routes in a station");
                }
            }
        }
        return paths;
    }

    private boolean startsRoutes(SignalPost signal, RouteKind kind) {
        // Entry, block and cover signals admit trains only.
        boolean showsShunting =
                isShuntSignal(signal) || signal.getKind() == SignalKind.EXIT || signal.getKind() == SignalKind.ROUTE;
        return layout.placeOf(signal).signalFor(kind) == signal && (kind == RouteKind.TRAIN || showsShunting);
    }

    private boolean isProposed(TrackPath path) {
        return (path.kind() == RouteKind.TRAIN || isShuntSignal(path.start()) || isShuntSignal(path.end()))
                && path.canBeSet(layout);
    }

    private static boolean isShuntSignal(Named named) {
        return named instanceof SignalPost signal && signal.getKind() == SignalKind.SHUNT;
    }

    /** All paths from a signal, also those for which the points could never be set. */
    public List<TrackPath> from(SignalPost signal, RouteKind kind) throws TooManyRoutesException {
        Start start = new Start(signal, kind);
        List<TrackPath> paths = found.get(start);
        if (paths == null) {
            paths = search(start, passage -> ++steps <= MOST_STEPS);
            if (steps > MOST_STEPS) {
                throw new TooManyRoutesException(signal, MOST_STEPS + " steps of search");
            }
            found.put(start, paths);
        }
        if (paths.size() > MOST_PATHS_PER_SIGNAL) {
            throw new TooManyRoutesException(signal, MOST_PATHS_PER_SIGNAL + " paths from one signal");
        }
        return paths;
    }

    /** The one path, if any, that these positions of the facing points lead along. It needs no limit. */
    public Optional<TrackPath> along(SignalPost signal, RouteKind kind, List<PointSetting> points) {
        Map<String, PointSetting> byPoint = new HashMap<>();
        points.forEach(setting -> byPoint.put(setting.point(), setting));
        Predicate<Passage> isSet = passage -> !passage.isFacing()
                || passage.setting().equals(byPoint.get(passage.setting().point()));
        return search(new Start(signal, kind), isSet).stream().findFirst();
    }

    private List<TrackPath> search(Start start, Predicate<Passage> allowed) {
        List<TrackPath> paths = new ArrayList<>();
        List<Passage> way = new ArrayList<>();
        Set<Node> entered = new HashSet<>();
        Deque<Branch> pending = new ArrayDeque<>();
        branch(layout.placeOf(start.signal()), 0, pending);
        while (!pending.isEmpty() && paths.size() <= MOST_PATHS_PER_SIGNAL) {
            Branch branch = pending.pop();
            while (way.size() > branch.depth()) {
                entered.remove(way.remove(way.size() - 1).node());
            }
            Passage passage = branch.passage();
            if (!allowed.test(passage) || !entered.add(passage.node())) {
                continue;
            }
            way.add(passage);
            Named end = passage.exit() == null
                    ? passage.node().element()
                    : passage.exit().signalFor(start.kind());
            if (end == null) {
                branch(passage.exit(), way.size(), pending);
            } else if (passage.exit() != layout.placeOf(start.signal())) {
                steps += way.size();
                TrackPath path = new TrackPath(start.kind(), start.signal(), end, List.copyOf(way));
                // With no section to prove free, as from a signal right at a buffer, there is nothing to signal.
                if (!path.sections().isEmpty()) {
                    paths.add(path);
                }
            }
        }
        return paths;
    }

    private static void branch(TrackEnd exit, int depth, Deque<Branch> pending) {
        List<Passage> onward = exit.joined().passages();
        for (int way = onward.size() - 1; way >= 0; way--) {
            pending.push(new Branch(onward.get(way), depth));
        }
    }
}
