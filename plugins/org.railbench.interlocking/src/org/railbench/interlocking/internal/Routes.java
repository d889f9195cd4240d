package org.railbench.interlocking.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteState;

/** The life of a route, from the queue to its release. */
public final class Routes {
    private static final int LONGEST_QUEUE = 32;

    private final Parts parts;
    private final Locks locks;
    private final Effects effects;
    private final Conditions conditions;
    private final Release release;
    private final List<Route> queue = new ArrayList<>();
    private final Set<PointSetting> reserved = new HashSet<>();

    public Routes(Parts parts) {
        this.parts = parts;
        locks = parts.locks();
        effects = parts.effects();
        conditions = new Conditions(parts);
        release = new Release(parts);
    }

    public List<String> queued() {
        return queue.stream().map(Route::id).toList();
    }

    public RouteState stateOf(String id) {
        return locks.find(id)
                .map(ActiveRoute::state)
                .orElseGet(() -> queued().contains(id) ? RouteState.QUEUED : RouteState.IDLE);
    }

    public Optional<String> whyWaiting(String id) {
        Optional<ActiveRoute> found = locks.find(id);
        if (found.isEmpty() || queued().contains(id)) {
            return againstSetting(parts.plan().route(id));
        }
        ActiveRoute active = found.get();
        return switch (active.state()) {
            case SETTING -> conditions.againstClearing(active);
            case DROPPED ->
                Optional.of("its signal dropped because " + active.dropReason() + "; request it again or cancel it");
            case RELEASING -> release.againstFinishing(active);
            default -> Optional.empty();
        };
    }

    /** Follows the trains, and drops each signal whose route is no longer whole. */
    public void supervise() {
        for (ActiveRoute active : locks.active()) {
            active.follow(parts.sections());
            if (active.isEntered()
                    && !active.isEmergency()
                    && active.state() != RouteState.ENTERED
                    && active.state() != RouteState.ARRIVED) {
                release.change(active, RouteState.ENTERED, "");
                // Calling-on is for one train.
                parts.signals().setCallingOn(parts.signals().get(active.route().from()), false);
            } else if (active.governsSignal()) {
                conditions
                        .againstStandingClear(active.route(), active.endsOnOccupiedTrack())
                        .or(() -> active.state() == RouteState.CLEAR
                                ? conditions.againstClearing(active)
                                : Optional.empty())
                        .ifPresent(reason -> {
                            active.setDropReason(reason);
                            release.change(active, RouteState.DROPPED, reason);
                        });
            }
        }
    }

    public void release() {
        List.copyOf(locks.active()).forEach(release::advance);
        parts.sections()
                .eraseNumbersLeftBehind(section -> locks.onSection(section).isPresent());
    }

    /** The oldest request that can be set goes first, and one that waits holds back no other. */
    public void setQueued() {
        for (Iterator<Route> waiting = queue.iterator(); waiting.hasNext(); ) {
            Route route = waiting.next();
            if (againstSetting(route).isEmpty()) {
                waiting.remove();
                ActiveRoute active = new ActiveRoute(route, parts.plan(), conditions.endsOnOccupiedTrack(route));
                locks.add(active);
                active.follow(parts.sections());
                release.change(active, RouteState.SETTING, "");
                parts.points().set(active.points());
            }
        }
    }

    public Set<String> crossingsNeeded() {
        Set<String> needed = new HashSet<>();
        for (ActiveRoute active : locks.active()) {
            for (String crossing : active.route().levelCrossings()) {
                List<String> sections = parts.crossings().sectionsOf(crossing);
                boolean passed = !Collections.disjoint(sections, active.route().sections())
                        && Collections.disjoint(sections, active.lockedSections());
                if (!passed) {
                    needed.add(crossing);
                }
            }
        }
        return needed;
    }

    public void clearSignals() {
        for (ActiveRoute active : locks.active()) {
            if (active.state() == RouteState.SETTING
                    && conditions.againstClearing(active).isEmpty()) {
                release.change(active, RouteState.CLEAR, "");
            }
        }
    }

    /** The routes that are clear, by their start signals. */
    public Map<String, Route> cleared() {
        Map<String, Route> cleared = new LinkedHashMap<>();
        for (ActiveRoute active : locks.active()) {
            if (active.state() == RouteState.CLEAR) {
                cleared.put(active.route().from(), active.route());
            }
        }
        return cleared;
    }

    /** Returns why not, if the request is refused; and so do the commands below. */
    Optional<String> request(String id) {
        Route route = parts.plan().route(id);
        Optional<ActiveRoute> stalled = locks.find(id)
                .filter(active -> active.state() == RouteState.DROPPED
                        || active.state() == RouteState.SETTING
                                && active.points().stream().anyMatch(parts.points()::needsThrow));
        if (stalled.isPresent()) {
            return renew(stalled.get());
        }
        if (queue.size() >= LONGEST_QUEUE) {
            return Optional.of("the queue is full, with " + LONGEST_QUEUE + " requests");
        }
        queue.add(route);
        effects.tell(
                Event.Topic.ROUTE,
                id,
                RouteState.QUEUED
                        + againstSetting(route).map(reason -> ": " + reason).orElse(""));
        return Optional.empty();
    }

    private Optional<String> renew(ActiveRoute active) {
        Route route = active.route();
        List<PointSetting> astray =
                active.points().stream().filter(parts.points()::needsThrow).toList();
        Optional<String> obstacle = conditions
                .againstStandingClear(route, active.endsOnOccupiedTrack())
                .or(() -> active.governsSignal() ? Optional.empty() : conditions.againstSignal(route.from()))
                .or(() -> Conditions.first(
                        astray,
                        setting -> Conditions.when(
                                        locks.holding(setting).size() > 1,
                                        () -> "point " + setting.point() + " is locked by another route too")
                                .or(() -> conditions.againstMoving(setting))));
        if (obstacle.isEmpty()) {
            release.change(active, RouteState.SETTING, "");
            parts.points().set(astray);
        }
        return obstacle;
    }

    /** The newest request goes first, so that cancelling undoes requesting. */
    Optional<String> cancel(String id) {
        int waiting = queue.lastIndexOf(parts.plan().route(id));
        if (waiting >= 0) {
            withdraw(waiting);
            return Optional.empty();
        }
        return locks.find(id).map(release::cancel).orElse(Optional.of("route " + id + " is neither set nor queued"));
    }

    Optional<String> cancel(ActiveRoute active) {
        return release.cancel(active);
    }

    Optional<String> releaseInEmergency(String id) {
        Optional<ActiveRoute> active = locks.find(id);
        active.ifPresent(release::startEmergency);
        return Conditions.when(active.isEmpty(), () -> "route " + id + " is not set");
    }

    void clearQueue() {
        while (!queue.isEmpty()) {
            withdraw(0);
        }
    }

    /** The positions that the operator is waiting to throw; no route may lock those points meanwhile. */
    Set<PointSetting> reserved() {
        return reserved;
    }

    private void withdraw(int place) {
        effects.tell(Event.Topic.ROUTE, queue.remove(place).id(), "taken out of the queue");
    }

    private Optional<String> againstSetting(Route route) {
        return conditions
                .againstSetting(route)
                .or(() -> Conditions.first(
                        parts.plan().pointsOf(route),
                        setting -> Conditions.when(
                                reserved.contains(setting.opposite()),
                                () -> "point " + setting.point() + " is waiting to be thrown")));
    }

    void transfer(StateTransfer state) {
        state.someOf(parts.plan().routes(), queue);
    }
}
