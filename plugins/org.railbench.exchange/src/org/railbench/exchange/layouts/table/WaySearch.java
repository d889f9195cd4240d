package org.railbench.exchange.layouts.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;

/** Finds the way between a route's ends that agrees best with the points and sections that the source states. */
final class WaySearch {
    private static final long WRONG_POINT = 1_000_000_000;
    private static final long FOREIGN_SECTION = 1_000_000;
    private static final long UNSTATED_POINT = 1_000;
    private static final long PASSED_SIGNAL = 1;
    private static final int MOST_STEPS = 5_000;

    /** @param passages empty if there is no way, or several that agree equally well */
    record Result(List<Passage> passages, boolean ambiguous) {}

    private record Step(Passage passage, long cost, Step before) {}

    private final Set<PointSetting> settings;
    private final Set<String> sections;
    private final PriorityQueue<Step> pending = new PriorityQueue<>(Comparator.comparingLong(Step::cost));
    private final Map<Passage, Long> costs = new HashMap<>();
    private final Set<Passage> reachedTwice = new HashSet<>();

    WaySearch(Set<PointSetting> settings, Collection<String> sections) {
        this.settings = settings;
        this.sections = Set.copyOf(sections);
    }

    Result find(List<TrackEnd> starts, Predicate<Passage> arrives) {
        starts.forEach(start -> leave(start, null));
        List<Step> arrivals = new ArrayList<>();
        while (!pending.isEmpty()
                && costs.size() < MOST_STEPS
                && (arrivals.isEmpty()
                        || pending.peek().cost() == arrivals.get(0).cost())) {
            Step step = pending.poll();
            if (costs.putIfAbsent(step.passage(), step.cost()) != null) {
                if (costs.get(step.passage()) == step.cost()) {
                    reachedTwice.add(step.passage());
                }
            } else if (arrives.test(step.passage())) {
                arrivals.add(step);
            } else if (step.passage().exit() != null) {
                leave(step.passage().exit(), step);
            }
        }
        return result(arrivals);
    }

    private Result result(List<Step> arrivals) {
        List<Passage> way = new ArrayList<>();
        for (Step step = arrivals.isEmpty() ? null : arrivals.get(0); step != null; step = step.before()) {
            way.add(step.passage());
        }
        Collections.reverse(way);
        boolean ambiguous = arrivals.size() > 1 || way.stream().anyMatch(reachedTwice::contains);
        return new Result(ambiguous ? List.of() : way, ambiguous);
    }

    private void leave(TrackEnd exit, Step before) {
        long spent = before == null ? 0 : before.cost() + (exit.signalFor(RouteKind.SHUNT) == null ? 0 : PASSED_SIGNAL);
        for (Passage passage : exit.joined().passages()) {
            pending.add(new Step(passage, spent + costOf(passage), before));
        }
    }

    private long costOf(Passage passage) {
        String section = passage.node().section();
        boolean foreign = section != null
                && !passage.entry().isInsideSection()
                && !sections.isEmpty()
                && !sections.contains(section);
        long cost = foreign ? FOREIGN_SECTION : 0;
        if (passage.setting() == null || settings.contains(passage.setting())) {
            return cost;
        }
        return cost
                + (settings.contains(passage.setting().opposite())
                        ? WRONG_POINT
                        : passage.isFacing() ? UNSTATED_POINT : 0);
    }
}
