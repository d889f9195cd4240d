package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.Optional;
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
        if (active.isEntered()
                && active.state() != RouteState.ARRIVED
                && parts.signals().hasShownStop(active.route().from(), Duration.ZERO)) {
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
                    case ARRIVED ->
                        active.route().overlap().isEmpty()
                                || hasMovedOn(active)
                                || effects.hasPassed(timers.overlapRelease(), active.since());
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

    private Duration cancelDelay(ActiveRoute active) {
        boolean approachFree = parts.plan()
                .approachOf(active.route().from())
                .map(section -> sections.isFree(section)
                        && locks.onSection(section)
                                .filter(ActiveRoute::isEntered)
                                .isEmpty())
                .orElse(true);
        if (approachFree && !active.mayBeEntered()) {
            return timers.cancelFree();
        }
        return active.route().kind() == RouteKind.TRAIN ? timers.cancelTrain() : timers.cancelShunt();
    }
}
