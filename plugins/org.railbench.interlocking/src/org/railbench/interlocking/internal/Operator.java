package org.railbench.interlocking.internal;

import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointSetting;

/** Carries out the operator's commands, or says why not. */
public final class Operator {
    private static final int LONGEST_TRAIN_NUMBER = 20;

    private final Parts parts;
    private final Routes routes;
    private final Throws pointThrows;
    private final Conditions conditions;

    public Operator(Parts parts, Routes routes) {
        this.parts = parts;
        this.routes = routes;
        pointThrows = new Throws(parts, routes);
        conditions = new Conditions(parts);
    }

    public void obey(Command command) {
        if (!(command instanceof Command.Confirm)) {
            pointThrows.forgetUnconfirmed();
        }
        Optional<String> refusal;
        try {
            refusal = onRoutesAndPoints(command);
        } catch (UnknownNameException unknown) {
            refusal = Optional.of(unknown.getMessage());
        }
        refusal.ifPresent(reason -> parts.effects().tell(Event.Topic.REFUSED, "", reason));
    }

    public void finishThrows() {
        pointThrows.finish();
    }

    private Optional<String> onRoutesAndPoints(Command command) {
        if (command instanceof Command.RequestRoute request) {
            return routes.request(request.route());
        } else if (command instanceof Command.CancelRoute cancel) {
            return routes.cancel(cancel.route());
        } else if (command instanceof Command.EmergencyRelease release) {
            return routes.releaseInEmergency(release.route());
        } else if (command instanceof Command.ThrowPoint move) {
            return pointThrows.request(new PointSetting(move.point(), move.position()));
        } else if (command instanceof Command.EmergencyThrow move) {
            return pointThrows.requestInEmergency(new PointSetting(move.point(), move.position()));
        } else if (command instanceof Command.Confirm) {
            return pointThrows.confirm();
        }
        return onOtherEquipment(command);
    }

    private Optional<String> onOtherEquipment(Command command) {
        if (command instanceof Command.CallingOn calling) {
            return callOn(parts.signals().get(calling.signal()), calling.shown());
        } else if (command instanceof Command.Consent consent) {
            return parts.consents().want(consent.line(), consent.wanted());
        } else if (command instanceof Command.Closure closure) {
            return close(closure.section(), closure.closed());
        } else if (command instanceof Command.TrainNumber entry) {
            return number(entry.section(), entry.number());
        }
        routes.clearQueue();
        return Optional.empty();
    }

    private Optional<String> callOn(SignalHead head, boolean shown) {
        String name = head.signal().name();
        Optional<String> obstacle = !shown
                ? Optional.empty()
                : Conditions.when(
                                !head.signal().type().isMain() || !head.canShow(Aspect.CALLING_ON),
                                () -> "signal " + name + " cannot show calling-on")
                        .or(() -> Conditions.when(head.confirmed().isEmpty(), () -> "signal " + name + " is unknown"))
                        .or(() -> Conditions.first(
                                parts.signals().groupOf(name),
                                member -> Conditions.when(
                                        !member.equals(name)
                                                && (conditions.isGoverned(member)
                                                        || parts.signals()
                                                                .get(member)
                                                                .isCallingOn()),
                                        () -> "signal " + member + " is using the lamps of the group")));
        if (obstacle.isEmpty() && head.isCallingOn() != shown) {
            parts.signals().setCallingOn(head, shown);
            parts.effects()
                    .tell(
                            Event.Topic.ALERT,
                            "",
                            "calling-on at signal " + name + (shown ? " is given" : " is withdrawn"));
        }
        return obstacle;
    }

    private Optional<String> close(String section, boolean closed) {
        Optional<String> obstacle = parts.sections()
                .whyNotFree(section)
                .or(() -> parts.locks().whyLocked(section))
                .filter(reason -> closed);
        if (obstacle.isEmpty()) {
            parts.sections().setClosed(section, closed);
        }
        return obstacle;
    }

    private Optional<String> number(String section, Optional<String> number) {
        Occupancy occupancy = parts.sections().of(section);
        Optional<String> obstacle = number.flatMap(text -> Conditions.when(
                        occupancy != Occupancy.OCCUPIED,
                        () -> "section " + section + " is " + occupancy + ", and a train number needs a train")
                .or(() -> Conditions.when(
                        text.isBlank() || text.length() > LONGEST_TRAIN_NUMBER,
                        () -> "a train number has 1 to " + LONGEST_TRAIN_NUMBER + " characters")));
        if (obstacle.isEmpty()) {
            parts.sections().setNumber(section, number);
        }
        return obstacle;
    }

    void transfer(StateTransfer state) {
        pointThrows.transfer(state);
    }
}
