package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.RouteState;

/** What a route needs in order to be set, to clear and to stay clear. Each answer is the first thing in its way. */
final class Conditions {
    private final Plan plan;
    private final Locks locks;
    private final Sections sections;
    private final Points points;
    private final Parts parts;

    Conditions(Parts parts) {
        this.parts = parts;
        plan = parts.plan();
        locks = parts.locks();
        sections = parts.sections();
        points = parts.points();
    }

    static <T> Optional<String> first(Collection<T> items, Function<T, Optional<String>> obstacle) {
        for (T item : items) {
            Optional<String> found = obstacle.apply(item);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    static Optional<String> when(boolean condition, Supplier<String> reason) {
        return condition ? Optional.of(reason.get()) : Optional.empty();
    }

    Optional<String> againstSetting(Route route) {
        return when(locks.find(route.id()).isPresent(), () -> "it is still set")
                .or(() -> againstStandingClear(route, endsOnOccupiedTrack(route)))
                .or(() -> first(route.sections(), section -> againstEntering(route, section)))
                .or(() -> first(route.overlap(), section -> againstOverlap(route, section)))
                .or(() -> first(
                        route.fouling(),
                        section -> locks.onSection(section).map(holder -> Locks.lockedBy(section, holder))))
                .or(() -> first(
                        locks.active(), other -> declaredConflict(route, other).or(() -> stillArriving(route, other))))
                .or(() -> againstSignal(route.from()))
                .or(() -> first(plan.pointsOf(route), this::againstPoint));
    }

    /** A shunt route may end on an occupied track, but not on occupied points. */
    boolean endsOnOccupiedTrack(Route route) {
        String last = route.sections().get(route.sections().size() - 1);
        return route.kind() == RouteKind.SHUNT
                && route.toKind() != ElementKind.LINE
                && sections.isOccupied(last)
                && !plan.hasPoints(last);
    }

    /** What must hold from the moment of setting until the train passes the signal. */
    Optional<String> againstStandingClear(Route route, boolean endMayBeOccupied) {
        String last = route.sections().get(route.sections().size() - 1);
        return first(
                        route.sections(),
                        section -> endMayBeOccupied && section.equals(last) && sections.isOccupied(section)
                                ? Optional.empty()
                                : sections.whyNotFree(section))
                .or(() -> first(route.overlap(), sections::whyNotFree))
                .or(() -> first(route.fouling(), sections::whyNotFree))
                .or(() -> when(
                        parts.signals().confirmed(route.from()).isEmpty(),
                        () -> "signal " + route.from() + " is unknown"))
                .or(() -> when(
                        route.toKind() == ElementKind.LINE && !parts.consents().isHeld(route.to()),
                        () -> "the station does not hold consent for line " + route.to()));
    }

    /** What must hold besides, before the signal clears and for as long as it is clear. */
    Optional<String> againstClearing(ActiveRoute active) {
        return first(
                        active.points(),
                        setting -> when(
                                !points.lies(setting),
                                () -> "point " + setting.point() + " does not lie " + setting.position()))
                .or(() -> first(
                        active.route().levelCrossings(),
                        crossing -> when(
                                !parts.crossings().isSecured(crossing),
                                () -> "level crossing " + crossing + " is not closed")));
    }

    /** The members of a group share their lamps, so all of them must be at stop. */
    Optional<String> againstSignal(String signal) {
        return first(
                parts.signals().groupOf(signal),
                member -> when(
                        !parts.signals().hasShownStop(member, Duration.ZERO) || isGoverned(member),
                        () -> "signal " + member + " is not at stop"));
    }

    boolean isGoverned(String signal) {
        return locks.active().stream()
                .anyMatch(active ->
                        active.governsSignal() && active.route().from().equals(signal));
    }

    Optional<String> againstPoint(PointSetting setting) {
        return lockOn(setting.opposite())
                .or(() -> points.needsThrow(setting)
                        ? lockOn(setting).or(() -> againstMoving(setting))
                        : Optional.empty());
    }

    Optional<String> lockOn(PointSetting setting) {
        return locks.holding(setting).stream()
                .findFirst()
                .map(holder -> "point " + setting.point() + " is locked " + setting.position() + " by route "
                        + holder.route().id());
    }

    /** Locks apart. */
    Optional<String> againstMoving(PointSetting setting) {
        return againstDriving(setting)
                .or(() -> sections.whyNotFree(plan.sectionOf(setting.point()))
                        .map(reason -> "point " + setting.point() + " cannot move while " + reason));
    }

    /** Locks and occupation apart. */
    Optional<String> againstDriving(PointSetting setting) {
        PointMachine machine = points.get(setting.point());
        String point = "point " + setting.point();
        return switch (machine.element().drive()) {
            case POWERED -> when(machine.isMoving(), () -> point + " is still moving");
            case MANUAL -> Optional.of(point + " must be set " + setting.position() + " by hand");
            default -> Optional.of(point + " returns by itself, and cannot be thrown");
        };
    }

    private Optional<String> againstEntering(Route route, String section) {
        return heldAgainst(
                section,
                locks.onSection(section).or(() -> locks.fouledBy(section)),
                holder -> route.continues(holder.route()));
    }

    private Optional<String> againstOverlap(Route route, String section) {
        return heldAgainst(
                section,
                locks.onSection(section).filter(holder -> !holder.route().continues(route)),
                holder -> route.continues(holder.route()) || holder.route().continues(route));
    }

    private Optional<String> heldAgainst(
            String section, Optional<ActiveRoute> holder, Predicate<ActiveRoute> sharesOverlap) {
        return when(sections.isClosed(section), () -> "section " + section + " is closed")
                .or(() -> holder.or(() -> locks.withOverlap(section).stream()
                                .filter(sharesOverlap.negate())
                                .findFirst())
                        .map(other -> Locks.lockedBy(section, other)));
    }

    private static Optional<String> stillArriving(Route route, ActiveRoute other) {
        return when(
                other.state() == RouteState.ARRIVED && route.sections().contains(other.lastSection()),
                () -> "the train of route " + other.route().id() + " may still be moving in section "
                        + other.lastSection());
    }

    private static Optional<String> declaredConflict(Route route, ActiveRoute other) {
        boolean declared = route.declaredConflicts().contains(other.route().id())
                || other.route().declaredConflicts().contains(route.id());
        return when(declared, () -> "it conflicts with route " + other.route().id());
    }
}
