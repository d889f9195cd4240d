package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.Timers;

/** A route that holds locks, and how far its train has come. */
public final class ActiveRoute {
    private static final List<RouteState> STATES = List.of(RouteState.values());

    private final Route route;
    private final Plan plan;
    private boolean endsOnOccupiedTrack;
    /** How many sections must be released before the flank is: those up to the last with a point in it. */
    private final int flankSections;

    private final List<PointSetting> points;
    private final Map<Integer, List<PointSetting>> pointsAhead = new HashMap<>();

    private RouteState state = RouteState.SETTING;
    private String dropReason = "";
    /** How many sections the train has occupied in sequence, and how many of those are released. */
    private int reached;

    private int released;
    private boolean approachWasOccupied;
    private boolean approachWasLeft;
    private boolean entryWasUnknown;
    private Duration delay;
    private boolean emergency;
    private long since;

    ActiveRoute(Route route, Plan plan, boolean endsOnOccupiedTrack) {
        this.route = route;
        this.plan = plan;
        this.endsOnOccupiedTrack = endsOnOccupiedTrack;
        points = plan.pointsOf(route);
        flankSections = 1
                + IntStream.range(0, route.sections().size())
                        .filter(place -> plan.hasPoints(route.sections().get(place)))
                        .max()
                        .orElse(route.sections().size() - 1);
    }

    public Route route() {
        return route;
    }

    RouteState state() {
        return state;
    }

    void enter(RouteState next, long now) {
        state = next;
        since = now;
    }

    long since() {
        return since;
    }

    String dropReason() {
        return dropReason;
    }

    void setDropReason(String reason) {
        dropReason = reason;
    }

    /** Whether its signal is clear, or will clear by itself. */
    boolean governsSignal() {
        return state == RouteState.SETTING || state == RouteState.CLEAR;
    }

    boolean endsOnOccupiedTrack() {
        return endsOnOccupiedTrack;
    }

    /** Every point that must lie right for the signal to clear. */
    List<PointSetting> points() {
        return points;
    }

    List<String> lockedSections() {
        return route.sections().subList(released, route.sections().size());
    }

    String lastSection() {
        return route.sections().get(route.sections().size() - 1);
    }

    /** The sections released, less a last one with points: it is released with the train still running over them. */
    private int leftBehind() {
        return released == route.sections().size() && plan.hasPoints(lastSection()) ? released - 1 : released;
    }

    List<String> heldFouling() {
        return leftBehind() < flankSections ? route.fouling() : List.of();
    }

    List<PointSetting> lockedPoints() {
        return leftBehind() == 0 ? points : pointsAhead.computeIfAbsent(leftBehind(), this::pointsBeyond);
    }

    private List<PointSetting> pointsBeyond(int leftBehind) {
        List<String> ahead =
                route.sections().subList(leftBehind, route.sections().size());
        List<PointSetting> locked = new ArrayList<>(route.overlapPoints());
        route.points().stream()
                .filter(setting -> ahead.contains(plan.sectionOf(setting.point())))
                .forEach(locked::add);
        if (leftBehind < flankSections) {
            locked.addAll(route.flank());
        }
        return plan.withCoupled(locked);
    }

    boolean isEntered() {
        return reached > 0;
    }

    /**
     * Whether the first section's occupation could be a flicker, with the train still before the signal. That is so
     * where no second section can confirm a passage, until the approach has been left.
     */
    boolean isPassageInDoubt() {
        return isShort() && !approachWasLeft;
    }

    private boolean isShort() {
        return route.sections().size() <= (endsOnOccupiedTrack ? 2 : 1);
    }

    /** Whether a train could have passed the signal unseen. */
    boolean mayBeEntered() {
        return entryWasUnknown;
    }

    /** Follows the train's head. A section counts only if it is known to be occupied together with the one before. */
    void follow(Sections sections) {
        List<String> way = route.sections();
        Optional<String> approach = plan.approaches().nearestTo(route.from());
        watchEntry(sections, approach);
        if (reached == 0 && endsOnOccupiedTrack && way.size() == 1) {
            // Nothing shows a move onto a track that is occupied already, except that it has left the approach.
            reached = approachWasOccupied && approach.filter(sections::isFree).isPresent() ? 1 : 0;
            return;
        }
        while (reached < way.size()
                && sections.isOccupied(way.get(reached))
                && (reached == 0 || sections.isOccupied(way.get(reached - 1)))) {
            (reached == 0 ? approach : Optional.of(way.get(reached - 1)))
                    .ifPresent(behind -> sections.passNumber(behind, way.get(reached)));
            reached++;
        }
    }

    private void watchEntry(Sections sections, Optional<String> approach) {
        entryWasUnknown |= sections.of(route.sections().get(0)) == Occupancy.UNKNOWN;
        approachWasOccupied |= approach.filter(sections::isOccupied).isPresent();
        approachWasLeft = (approachWasLeft && isEntered())
                || sections.isOccupied(route.sections().get(0))
                        && approach.map(sections::isFree).orElse(true);
    }

    /** Releases the next section behind the train, if it has been left; returns its name. */
    Optional<String> releaseNext(Sections sections) {
        List<String> way = route.sections();
        if (released >= reached) {
            return Optional.empty();
        }
        boolean left = released == way.size() - 1
                ? sections.isOccupied(way.get(released))
                : sections.isFree(way.get(released))
                        && way.subList(released + 1, reached).stream().anyMatch(sections::isOccupied);
        return left ? Optional.of(way.get(released++)) : Optional.empty();
    }

    Duration delay() {
        return delay;
    }

    boolean isEmergency() {
        return emergency;
    }

    void setDelay(Duration time, boolean isEmergency) {
        delay = time;
        emergency = isEmergency;
    }

    /** @param followsAnother whether it continues a route that is active, whose release then depends on its time */
    void transfer(StateTransfer transfer, boolean followsAnother) {
        state = transfer.constant(STATES, state);
        endsOnOccupiedTrack = transfer.flag(endsOnOccupiedTrack);
        reached = transfer.number(reached);
        released = transfer.number(released);
        emergency = transfer.flag(emergency);
        // What can no longer decide anything is forgotten, so that states that act alike are equal.
        approachWasOccupied = transfer.flag(approachWasOccupied && endsOnOccupiedTrack && !isEntered());
        approachWasLeft = transfer.flag(approachWasLeft && isShort());
        entryWasUnknown = transfer.flag(entryWasUnknown && !isEntered());
        transferTime(transfer, followsAnother);
    }

    private void transferTime(StateTransfer transfer, boolean followsAnother) {
        Timers timers = plan.timers();
        if (state == RouteState.RELEASING) {
            delay = transfer.oneOf(
                    List.of(timers.cancelFree(), timers.cancelTrain(), timers.cancelShunt(), timers.emergencyRelease()),
                    delay == null ? timers.cancelFree() : delay);
            since = transfer.timer(since, delay);
        } else if (state == RouteState.ARRIVED || isEntered() && isPassageInDoubt()) {
            since = transfer.timer(since, timers.overlapRelease());
        } else {
            since = isEntered() && followsAnother ? transfer.moment(since) : StateTransfer.LONG_AGO;
        }
    }
}
