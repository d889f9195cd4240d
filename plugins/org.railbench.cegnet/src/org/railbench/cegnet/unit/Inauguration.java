package org.railbench.cegnet.unit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.Timeouts;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Control;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.Reason;
import org.railbench.cegnet.wire.SlaveTable;

/** The state machine that forms a consist. Its transitions are tabled in docs/cegnet.md. */
final class Inauguration {
    private final Settings settings;
    private final Timeouts timeouts;
    private final Interfaces interfaces;
    private final UnitListener listener;
    private final Random random;
    private final Set<End> awaited = EnumSet.noneOf(End.class);

    private UnitState state = UnitState.INIT_UNIT;
    private long enteredAt;
    private long timeoutAt;
    private long restUntil;
    private boolean masterCommand;
    private SlaveTable table;
    private Lesson lesson;
    private Place place;

    /** What a slave has learnt from message 10. */
    private record Lesson(Member master, Member self, End towardsMaster, Orientation orientation, boolean last) {}

    Inauguration(Settings settings, Interfaces interfaces, UnitListener listener, long now) {
        this.settings = settings;
        this.interfaces = interfaces;
        this.listener = listener;
        timeouts = settings.timeouts();
        random = new Random(interfaces.self().mac());
        // Until every neighbour has had its chance to be heard, the unit could wrongly take itself to be alone.
        timeoutAt = now + Nanos.outage(timeouts.heartbeatMillis());
    }

    UnitState state() {
        return state;
    }

    Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    long deadline() {
        return state == UnitState.UNNAMED_UNIT && masterCommand ? restUntil : timeoutAt;
    }

    void tick(long now) {
        if (now < deadline()) {
            return;
        }
        switch (state) {
            case INIT_UNIT -> enter(UnitState.UNNAMED_UNIT, now);
            case UNNAMED_UNIT -> teach(now);
            default -> cancel(state.leads() ? Reason.MASTER_TIMEOUT : Reason.SLAVE_TIMEOUT, now);
        }
    }

    void commandMaster(boolean command, long now) {
        masterCommand = command;
        if (!command && state.leads()) {
            cancel(Reason.APPLICATION, now);
        } else if (command && (state == UnitState.LEARNING_SLAVE || state == UnitState.SLAVE)) {
            enter(UnitState.UNNAMED_UNIT, now);
        }
    }

    /** Cancels the consist that this unit is in or is forming, if there is one. */
    void cancelAny(Reason reason, long now) {
        if (state != UnitState.INIT_UNIT && state != UnitState.UNNAMED_UNIT) {
            cancel(reason, now);
        }
    }

    void heard(End end, Member neighbour, Link.Change change, long now) {
        boolean stranger;
        if (place == null || change == Link.Change.CAME_UP) {
            stranger = change != Link.Change.NONE;
        } else {
            // A member in place of another means a bypass: the consist stands, and the outage stays in sight.
            // The old neighbour is given time to take its address; after that it has dropped out or restarted.
            boolean settled = now - enteredAt > Nanos.ofMillis(timeouts.teachingMillis());
            stranger = !place.expects(neighbour, end) && (settled || change == Link.Change.OTHER_NEIGHBOUR);
        }
        if (stranger) {
            cancelAny(Reason.newUnitOn(end), now);
        }
    }

    void receive(End end, Frame frame, Control control, long now) {
        switch (control.kind()) {
            case CANCEL -> cancelled(end, frame, control, now);
            case REQUEST -> requested(end, frame, control, now);
            case SEVERAL_MASTERS, TABLE_ERROR -> interfaces.forward(end, frame, now);
            default -> {
                if (control.version() == settings.protocolVersion()) {
                    answered(end, frame, control, now);
                }
            }
        }
    }

    private void answered(End end, Frame frame, Control control, long now) {
        if (control.kind() == ControlKind.SWITCH_TO_SLAVE) {
            if (state == UnitState.LEARNING_SLAVE) {
                switchToSlave(end, frame, control.table(), now);
            }
        } else if (lesson != null && end != lesson.towardsMaster()) {
            interfaces.forward(end, frame, now);
        } else if (control.kind() == ControlKind.LAST_FOUND) {
            if (state == UnitState.TEACHING_MASTER_1 && awaited.remove(end)) {
                lastFound(end, control.table(), now);
            }
        } else if (state == UnitState.TEACHING_MASTER_2 && awaited.remove(end) && awaited.isEmpty()) {
            form(UnitState.MASTER, Orientation.SAME, now);
        }
    }

    private void teach(long now) {
        interfaces.sendBothWays(Control.cancel(Reason.BEFORE_INAUGURATION, state, settings), now);
        interfaces.takeAddress(Addresses.MASTER);
        table = new SlaveTable(interfaces.self(), List.of());
        enter(UnitState.TEACHING_MASTER_1, now);
        Interfaces.ENDS.stream().filter(end -> interfaces.link(end).isAlive()).forEach(awaited::add);
        ask(ControlKind.REQUEST, now);
        if (awaited.isEmpty()) {
            form(UnitState.MASTER, Orientation.SAME, now);
        }
    }

    private void lastFound(End end, SlaveTable side, long now) {
        table = table.with(side.slaves());
        if (!side.master().equals(interfaces.self())
                || side.slaves().isEmpty()
                || !side.liesBehind(end)
                || !table.isSound()) {
            object(Reason.TABLE_ERROR, ControlKind.TABLE_ERROR, now);
        } else if (awaited.isEmpty()) {
            enter(UnitState.TEACHING_MASTER_2, now);
            Place own = new Place(table, interfaces.self(), Orientation.SAME);
            table.slaves().forEach(slave -> awaited.add(own.towards(slave)));
            ask(ControlKind.SWITCH_TO_SLAVE, now);
        }
    }

    private void ask(ControlKind kind, long now) {
        awaited.forEach(end -> interfaces.send(end, Frame.TO_ALL, Control.listing(kind, table, settings), now));
    }

    private void requested(End end, Frame frame, Control request, long now) {
        if (masterCommand) {
            // Also while resting between attempts: a car with an active cab never becomes another's slave.
            object(Reason.SEVERAL_MASTERS, ControlKind.SEVERAL_MASTERS, now);
        } else if (state == UnitState.LEARNING_SLAVE) {
            enter(UnitState.UNNAMED_UNIT, now);
        } else if (state == UnitState.UNNAMED_UNIT && request.version() != settings.protocolVersion()) {
            cancel(Reason.WRONG_VERSION, now);
        } else if (state == UnitState.UNNAMED_UNIT) {
            learn(end, frame, request.table(), now);
        }
    }

    private void learn(End end, Frame frame, SlaveTable soFar, long now) {
        End side = End.ofSourcePort(frame.sourcePort()).orElseThrow();
        Member self = new Member(
                Addresses.behind(side, soFar.slaves().size() + 1),
                interfaces.self().mac());
        SlaveTable longer = soFar.with(List.of(self));
        if (!longer.isSound() || !longer.liesBehind(side)) {
            object(Reason.TABLE_ERROR, ControlKind.TABLE_ERROR, now);
            return;
        }
        boolean last = !interfaces.link(end.other()).isAlive();
        lesson = new Lesson(soFar.master(), self, end, Orientation.sameIf(side != end), last);
        enter(UnitState.LEARNING_SLAVE, now);
        if (last) {
            interfaces.send(end, soFar.master(), Control.listing(ControlKind.LAST_FOUND, longer, settings), now);
        } else {
            interfaces.forward(
                    end,
                    frame.withPayload(Control.listing(ControlKind.REQUEST, longer, settings)
                            .pack(settings)),
                    now);
        }
    }

    private void switchToSlave(End end, Frame frame, SlaveTable whole, long now) {
        if (end != lesson.towardsMaster()
                || !whole.isSound()
                || !whole.master().equals(lesson.master())
                || !whole.slaves().contains(lesson.self())) {
            object(Reason.TABLE_ERROR, ControlKind.TABLE_ERROR, now);
            return;
        }
        table = whole;
        interfaces.takeAddress(lesson.self().address());
        form(UnitState.SLAVE, lesson.orientation(), now);
        if (lesson.last()) {
            interfaces.send(end, whole.master(), Control.complete(settings), now);
        } else {
            interfaces.forward(end, frame, now);
        }
    }

    private void form(UnitState role, Orientation orientation, long now) {
        place = new Place(table, interfaces.self(), orientation);
        enter(role, now);
    }

    private void cancelled(End end, Frame frame, Control cancel, long now) {
        if (state != UnitState.UNNAMED_UNIT) {
            listener.tell(now, "is cancelled: " + Reason.describe(cancel.reason()));
        }
        rest(now);
        interfaces.forward(end, frame, now);
    }

    private void object(Reason reason, ControlKind complaint, long now) {
        Control control = Control.naming(complaint, interfaces.self().address(), settings);
        cancel(reason, now);
        interfaces.sendBothWays(control, now);
    }

    private void cancel(Reason reason, long now) {
        listener.tell(now, "cancels the consist: " + reason.text());
        interfaces.forgetConsist();
        interfaces.sendBothWays(Control.cancel(reason, state, settings), now);
        rest(now);
    }

    /** The random part keeps two masters from cancelling each other in step, where neither would learn why. */
    private void rest(long now) {
        long rest = Nanos.ofMillis(Math.max(1, timeouts.retryMillis()));
        restUntil = now + rest + random.nextLong(rest / 2);
        if (state != UnitState.UNNAMED_UNIT) {
            enter(UnitState.UNNAMED_UNIT, now);
        }
    }

    private void enter(UnitState next, long now) {
        state = next;
        enteredAt = now;
        timeoutAt = switch (next) {
            case TEACHING_MASTER_1, TEACHING_MASTER_2 -> now + Nanos.ofMillis(timeouts.teachingMillis());
            case LEARNING_SLAVE -> now + Nanos.ofMillis(timeouts.learningMillis());
            default -> Nanos.NEVER;
        };
        if (next == UnitState.UNNAMED_UNIT) {
            place = null;
            lesson = null;
            awaited.clear();
            interfaces.takeAddress(Addresses.UNNAMED);
            interfaces.forgetConsist();
        }
        listener.tell(now, next.title() + placeText());
    }

    private String placeText() {
        if (place == null) {
            return "";
        }
        return " at " + Addresses.text(place.self().address()) + " in a consist of "
                + table.members().size()
                + (state == UnitState.SLAVE
                        ? ", orientation " + place.orientation().word()
                        : "");
    }
}
