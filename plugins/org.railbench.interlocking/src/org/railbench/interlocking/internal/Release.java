package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.Timers;

/** The three ways in which a route gives up its locks: behind a train, by cancelling, and in an emergency. */
final class Release {
    private final Parts parts;
    private final Locks locks;
    private final Sections sections;
    private final Timers timers;
    private final Effects effects;

    Release(Parts parts) {
        this.parts = parts;
        locks = parts.locks();
        sections = parts.sections();
        timers = parts.plan().timers();
        effects = parts.effects();
    }

    void change(ActiveRoute active, RouteState state, String reason) {
        active.enter(state, effects.now());
        effects.tell(Event.Topic.ROUTE, active.route().id(), state + (reason.isEmpty() ? "" : ": " + reason));
    }

    Optional<String> cancel(ActiveRoute active) {
        if (active.isEntered()) {
            return Optional.of(
                    "a train has entered route " + active.route().id() + ", so only an emergency release frees it");
        }
        if (active.state() != RouteState.RELEASING) {
            active.setDelay(cancelDelay(active), false);
            change(
                    active,
                    RouteState.RELEASING,
                    "cancelled, with a delay of " + active.delay().toSeconds() + " s");
        }
        return Optional.empty();
    }

    void startEmergency(ActiveRoute active) {
        if (!active.isEmergency()) {
            active.setDelay(timers.emergencyRelease(), true);
            effects.tell(
                    Event.Topic.ALERT,
                    "",
                    "emergency release of route " + active.route().id());
            change(
                    active,
                    RouteState.RELEASING,
                    "in an emergency, with a delay of " + active.delay().toSeconds() + " s");
        }
    }

    void advance(ActiveRoute active) {
        if (active.isEntered() && active.state() != RouteState.ARRIVED && mayReleaseBehindTrain(active)) {
            releaseBehindTrain(active);
        }
        if (active.state() == RouteState.RELEASING
                && !active.isEmergency()
                && cancelDelay(active).compareTo(active.delay()) > 0) {
            // A train that comes up during the short delay may have been told to expect proceed.
            active.setDelay(cancelDelay(active), false);
        }
        boolean done =
                switch (active.state()) {
                    case RELEASING -> againstFinishing(active).isEmpty();
                    case ARRIVED -> hasComeToRest(active);
                    default -> false;
                };
        if (done) {
            locks.remove(active);
            effects.tell(Event.Topic.ROUTE, active.route().id(), "released");
        }
    }

    Optional<String> againstFinishing(ActiveRoute active) {
        Route route = active.route();
        // A train that passed the signal at the last moment must have had time to show.
        return Conditions.when(
                        !effects.hasPassed(active.delay(), active.since()),
                        () -> "its delay of " + active.delay().toSeconds() + " s is running")
                .or(() -> Conditions.when(
                        !parts.signals().hasShownStop(route.from(), timers.reaction()),
                        () -> "signal " + route.from() + " is not yet proved at stop"))
                .or(() -> active.mayBeEntered() && !active.isEmergency()
                        ? Conditions.first(route.sections(), sections::whyNotFree)
                                .map(reason -> "a train may have entered unseen, and " + reason)
                        : Optional.empty());
    }

    private boolean mayReleaseBehindTrain(ActiveRoute active) {
        // Wagons may be left in the approach, so time, or the next route being entered, also ends the doubt.
        return parts.signals().hasShownStop(active.route().from(), Duration.ZERO)
                && (!active.isPassageInDoubt()
                        || hasMovedOn(active)
                        || effects.hasPassed(timers.overlapRelease(), active.since()));
    }

    /** A train still runs after its last section is released, and needs its overlap, its last points and its track. */
    private boolean hasComeToRest(ActiveRoute arrived) {
        Route route = arrived.route();
        boolean onPoints = parts.plan().hasPoints(arrived.lastSection());
        boolean needsNothing = route.toKind() == ElementKind.LINE
                || route.kind() == RouteKind.SHUNT && route.overlap().isEmpty() && !onPoints;
        return needsNothing
                || sections.isFree(arrived.lastSection())
                || !onPoints && hasMovedOn(arrived)
                || effects.hasPassed(timers.overlapRelease(), arrived.since());
    }

    private void releaseBehindTrain(ActiveRoute active) {
        for (Optional<String> section = active.releaseNext(sections);
                section.isPresent();
                section = active.releaseNext(sections)) {
            locks.refresh();
            effects.tell(Event.Topic.SECTION, section.get(), "released");
        }
        if (active.lockedSections().isEmpty()) {
            change(active, RouteState.ARRIVED, "");
        }
    }

    private boolean hasMovedOn(ActiveRoute arrived) {
        return locks.active().stream()
                .anyMatch(next ->
                        next.isEntered() && next.route().continues(arrived.route()) && next.since() >= arrived.since());
    }

    /** Whether a train is in the approach, or on its way there by routes that lead up to this one. */
    private boolean isApproached(Route route, Set<String> seen) {
        return !parts.plan().approaches().of(route.from()).stream().allMatch(sections::isFree)
                || seen.add(route.id())
                        && locks.active().stream()
                                .filter(rear -> route.continues(rear.route()))
                                .anyMatch(rear -> rear.state() == RouteState.ENTERED
                                        || rear.state() == RouteState.CLEAR && isApproached(rear.route(), seen));
    }

    private Duration cancelDelay(ActiveRoute active) {
        if (!isApproached(active.route(), new HashSet<>()) && !active.mayBeEntered()) {
            return timers.cancelFree();
        }
        return active.route().kind() == RouteKind.TRAIN ? timers.cancelTrain() : timers.cancelShunt();
    }
}
