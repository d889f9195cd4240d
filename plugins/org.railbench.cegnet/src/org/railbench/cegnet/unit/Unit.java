package org.railbench.cegnet.unit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.LinkState;
import org.railbench.cegnet.status.Orientation;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Control;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.Reason;

/**
 * One car's CETVCE unit. It has no clock, thread or socket: its owner hands it frames and the time, and calls
 * {@link #tick} by its {@link #deadline}. So the same code runs in a simulation and on a network.
 */
public final class Unit {
    private final Settings settings;
    private final UnitListener listener;
    private final Interfaces interfaces;
    private final Inauguration inauguration;
    private final Exchange exchange;
    private long heartbeatAt;
    private long droppedTold;
    private boolean damageTold;

    /** Switches a unit on. */
    public Unit(PortMap map, long mac, Cabling cabling, UnitListener listener, long now) {
        this.listener = listener;
        settings = map.settings();
        interfaces = new Interfaces(mac, settings, cabling);
        inauguration = new Inauguration(settings, interfaces, listener, now);
        exchange = new Exchange(map, interfaces, listener);
        heartbeatAt = now;
    }

    /** Sets or withdraws the command to be master, which stands until it is changed. */
    public void commandMaster(boolean command, long now) {
        inauguration.commandMaster(command, now);
        exchange.follow(inauguration.place(), now);
    }

    /** The application's command to cancel the consist. */
    public void cancel(long now) {
        inauguration.cancelAny(Reason.APPLICATION, now);
        exchange.follow(inauguration.place(), now);
    }

    /** Sets a field in what this car sends whenever it has that role. */
    public void write(PortMap.Use use, Field field, long raw) {
        exchange.write(use, field, raw);
    }

    public void receive(End end, Frame frame, long now) {
        if (End.ofSourcePort(frame.sourcePort()).isEmpty() || frame.bytes() > Protocol.MAX_FRAME_BYTES) {
            return;
        }
        Optional<ControlKind> kind = ControlKind.onPort(frame.port());
        if (kind.isEmpty()) {
            exchange.receive(end, frame, now);
            return;
        }
        Optional<Control> control = Control.unpack(kind.get(), frame.payload(), settings);
        if (control.isEmpty()) {
            tellDamage(end, now);
        } else if (kind.get() == ControlKind.HEARTBEAT) {
            heard(end, frame, now);
        } else if (state() != UnitState.INIT_UNIT) {
            inauguration.receive(end, frame, control.get(), now);
        }
        exchange.follow(inauguration.place(), now);
    }

    private void tellDamage(End end, long now) {
        if (!damageTold) {
            damageTold = true;
            listener.tell(
                    now,
                    "damaged control message on interface " + end.number()
                            + "; if its link stays down, compare the neighbour's byte order and checksum");
        }
    }

    private void heard(End end, Frame heartbeat, long now) {
        Link.Change change = interfaces.link(end).heard(heartbeat, now);
        if (change == Link.Change.CAME_UP) {
            listener.tell(now, "link " + end.number() + " is up");
            interfaces.send(end, Frame.TO_ALL, heartbeat(), now);
        } else if (change == Link.Change.OTHER_NEIGHBOUR) {
            listener.tell(
                    now,
                    "link " + end.number() + " leads to another unit, "
                            + Addresses.text(heartbeat.source().address()));
        }
        inauguration.heard(end, heartbeat.source(), change, now);
    }

    /** Does all that is due. */
    public void tick(long now) {
        for (End end : Interfaces.ENDS) {
            if (interfaces.link(end).expire(now)) {
                listener.tell(now, "link " + end.number() + " is down");
            }
        }
        if (exchange.hasLostMaster(now)) {
            inauguration.cancelAny(Reason.SLAVE_TIMEOUT, now);
        }
        inauguration.tick(now);
        exchange.follow(inauguration.place(), now);
        exchange.tick(now);
        if (now >= heartbeatAt) {
            heartbeatAt = Nanos.next(heartbeatAt, settings.timeouts().heartbeatMillis(), now);
            interfaces.sendBothWays(heartbeat(), now);
            tellDrops(now);
        }
        interfaces.tick(now);
    }

    private void tellDrops(long now) {
        if (dropped() > droppedTold) {
            listener.tell(now, "a queue was full; frames dropped: " + (dropped() - droppedTold));
            droppedTold = dropped();
        }
    }

    private Control heartbeat() {
        return Control.naming(ControlKind.HEARTBEAT, address(), settings);
    }

    /** When {@link #tick} is next needed, which may be at once. Every other call can bring it forward. */
    public long deadline() {
        return Math.min(
                Math.min(heartbeatAt, interfaces.deadline()), Math.min(inauguration.deadline(), exchange.deadline()));
    }

    public UnitState state() {
        return inauguration.state();
    }

    public int address() {
        return interfaces.self().address();
    }

    /** Empty unless the unit is Master or Slave. */
    public Optional<Place> place() {
        return inauguration.place();
    }

    public Orientation orientation() {
        return place().map(Place::orientation).orElse(Orientation.UNKNOWN);
    }

    public Map<End, LinkState> links() {
        return Map.of(
                End.A, LinkState.upIf(interfaces.link(End.A).isAlive()),
                End.B, LinkState.upIf(interfaces.link(End.B).isAlive()));
    }

    /** What this unit has of another car's messages; nothing if that car is not in its consist. */
    public List<Reading> readings(int address) {
        return exchange.from(address).stream()
                .map(reception -> reception.reading(true))
                .toList();
    }

    public boolean hasOutageOf(int address) {
        return exchange.from(address).stream().anyMatch(Reception::inOutage);
    }

    /** The consist as this unit knows it, from the master's end A; no message tells it how the others face. */
    public List<CarStatus> status() {
        List<Integer> addresses = place().map(place -> place.table().members().stream()
                        .map(Member::address)
                        .sorted()
                        .toList())
                .orElse(List.of(address()));
        return addresses.stream().map(this::status).toList();
    }

    private CarStatus status(int address) {
        if (address == address()) {
            return new CarStatus(
                    "this", Optional.of(state()), address, orientation(), false, Optional.empty(), links(), List.of());
        }
        boolean master = address == Addresses.MASTER;
        return new CarStatus(
                Addresses.text(address),
                Optional.of(master ? UnitState.MASTER : UnitState.SLAVE),
                address,
                master ? Orientation.SAME : Orientation.UNKNOWN,
                hasOutageOf(address),
                Optional.empty(),
                CarStatus.LINKS_UNKNOWN,
                readings(address));
    }

    /** The frames that found their queue full. */
    public long dropped() {
        return interfaces.dropped();
    }
}
