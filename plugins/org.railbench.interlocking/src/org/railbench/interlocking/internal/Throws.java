package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.TrackElement;

/** Points thrown by the operator rather than by a route. Each command returns why not, if it is refused. */
final class Throws {
    private static final Duration TIME_TO_CONFIRM = Duration.ofSeconds(30);

    private final Parts parts;
    private final Routes routes;
    private final Conditions conditions;
    /** Throws that wait, oldest first, for the routes in their way to be cancelled. */
    private final List<PointSetting> waiting = new ArrayList<>();

    private PointSetting unconfirmed;
    private long askedAt;

    Throws(Parts parts, Routes routes) {
        this.parts = parts;
        this.routes = routes;
        conditions = new Conditions(parts);
    }

    Optional<String> request(PointSetting setting) {
        List<PointSetting> group = parts.plan().coupled().implied(setting);
        List<ActiveRoute> inTheWay = group.stream()
                .flatMap(member -> parts.locks().holding(member.opposite()).stream())
                .distinct()
                .toList();
        Optional<String> obstacle = wrongWord(setting)
                .or(() -> isOnlyReported(setting)
                        ? Optional.empty()
                        : Conditions.first(toMove(setting), conditions::againstMoving))
                .or(() -> Conditions.first(
                        inTheWay,
                        route -> Conditions.when(
                                route.isEntered(),
                                () -> "a train is in route " + route.route().id() + ", which locks point "
                                        + setting.point())));
        if (obstacle.isEmpty()) {
            inTheWay.forEach(routes::cancel);
            waiting.removeIf(earlier -> group.contains(earlier) || group.contains(earlier.opposite()));
            waiting.add(setting);
            finish();
        }
        return obstacle;
    }

    void finish() {
        routes.reserved().clear();
        for (PointSetting setting : List.copyOf(waiting)) {
            List<PointSetting> group = parts.plan().coupled().implied(setting);
            List<ActiveRoute> holders = parts.locks().holding(setting.opposite());
            if (!holders.isEmpty() && holders.stream().allMatch(holder -> holder.state() == RouteState.RELEASING)) {
                routes.reserved().addAll(group);
            } else {
                waiting.remove(setting);
                carryOut(setting).ifPresent(reason -> parts.effects().tell(Event.Topic.REFUSED, "", reason));
            }
        }
    }

    private Optional<String> carryOut(PointSetting setting) {
        List<PointSetting> group = parts.plan().coupled().implied(setting);
        if (isOnlyReported(setting)) {
            Optional<String> lock = conditions.lockOn(setting.opposite());
            if (lock.isEmpty()) {
                group.stream()
                        .filter(this::isOnlyReported)
                        .forEach(member -> parts.points().get(member.point()).takeOperatorsWord(member.position()));
            }
            return lock;
        }
        Optional<String> obstacle = Conditions.first(group, conditions::againstPoint);
        if (obstacle.isEmpty()) {
            parts.points().set(group);
        }
        return obstacle;
    }

    Optional<String> requestInEmergency(PointSetting setting) {
        Optional<String> obstacle = wrongWord(setting).or(() -> againstEmergency(setting));
        if (obstacle.isEmpty()) {
            unconfirmed = setting;
            askedAt = parts.effects().now();
            parts.effects()
                    .tell(
                            Event.Topic.ALERT,
                            "",
                            "make sure that no vehicle stands on point %s, then confirm within %d s"
                                    .formatted(setting.point(), TIME_TO_CONFIRM.toSeconds()));
        }
        return obstacle;
    }

    Optional<String> confirm() {
        PointSetting setting = unconfirmed;
        forgetUnconfirmed();
        if (setting == null || parts.effects().hasPassed(TIME_TO_CONFIRM, askedAt)) {
            return Optional.of("no emergency throw is waiting to be confirmed");
        }
        Optional<String> obstacle = againstEmergency(setting);
        if (obstacle.isEmpty()) {
            parts.effects().tell(Event.Topic.ALERT, "", "emergency throw of point " + setting);
            parts.points().set(parts.plan().coupled().implied(setting));
        }
        return obstacle;
    }

    void forgetUnconfirmed() {
        unconfirmed = null;
    }

    private Optional<String> againstEmergency(PointSetting setting) {
        return Conditions.first(
                toMove(setting),
                member -> conditions
                        .lockOn(member.opposite())
                        .or(() -> conditions.lockOn(member))
                        .or(() -> conditions.againstDriving(member)));
    }

    private List<PointSetting> toMove(PointSetting setting) {
        return parts.plan().coupled().implied(setting).stream()
                .filter(member -> parts.points().needsThrow(member)
                        || parts.points().get(member.point()).normalPosition().isPresent())
                .toList();
    }

    private boolean isOnlyReported(PointSetting setting) {
        PointMachine machine = parts.points().get(setting.point());
        return machine.element().drive() == TrackElement.Drive.MANUAL && !machine.isDetected();
    }

    private Optional<String> wrongWord(PointSetting setting) {
        boolean derailer = parts.points().get(setting.point()).element().kind() == ElementKind.DERAILER;
        boolean derailerWord = setting.position() == PointPosition.ON || setting.position() == PointPosition.OFF;
        return Conditions.when(derailer != derailerWord, () -> setting.point() + " cannot be " + setting.position());
    }

    void transfer(StateTransfer state) {
        state.someOf(parts.plan().settings(), waiting);
        unconfirmed = state.atMostOneOf(parts.plan().settings(), unconfirmed);
        askedAt = unconfirmed == null ? StateTransfer.LONG_AGO : state.timer(askedAt, TIME_TO_CONFIRM);
    }
}
