package org.railbench.cegnet.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Control;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Reason;
import org.railbench.cegnet.wire.SlaveTable;
import org.railbench.model.diagnostics.Wording;

/** Makes out a consist and its traffic from the frames on one link. It only listens. */
public final class BusMonitor {
    private final PortMap map;
    private final Consumer<Happening> log;
    private final Set<Integer> unknownPorts = new TreeSet<>();
    private HeardConsist consist;
    private Counts earlier = Counts.NONE;
    private long now;
    private long quietUntil;
    private long frames;
    private long damagedElsewhere;
    private long misplaced;
    private long backwards;

    public BusMonitor(PortMap map, Consumer<Happening> log) {
        this.map = map;
        this.log = log;
        consist = new HeardConsist(map, this::tell);
    }

    /** Takes any UDP datagram, and passes over those that are not CegNet's. */
    public void accept(long nanos, Frame frame) {
        Optional<End> end = End.ofSourcePort(frame.sourcePort());
        if (end.isEmpty() || frame.port() < Protocol.FIRST_PORT) {
            return;
        }
        if (nanos < now - Nanos.ofMillis(Protocol.MIN_PERIOD_MILLIS)) {
            backwards++;
        }
        advanceTo(nanos);
        frames++;
        Optional<ControlKind> kind = ControlKind.onPort(frame.port());
        if (kind.isEmpty()) {
            message(frame, end.get());
        } else {
            Control.unpack(kind.get(), frame.payload(), map.settings())
                    .ifPresentOrElse(control -> control(frame, end.get(), control), () -> damagedElsewhere++);
        }
    }

    /** Lets time pass, so that silence becomes an outage. */
    public void advanceTo(long nanos) {
        for (long due = consist.deadline(); due <= nanos; due = consist.deadline()) {
            now = Math.max(now, due);
            consist.tick(now);
        }
        now = Math.max(now, nanos);
    }

    private void message(Frame frame, End end) {
        Optional<PortMap.Use> use = map.onPort(frame.port());
        int address = frame.source().address();
        if (use.isEmpty()) {
            unknownPorts.add(frame.port());
        } else if (Addresses.position(address).isEmpty()
                || Addresses.role(address) != use.get().role()) {
            misplaced++;
        } else if (consist.stands() || now >= quietUntil) {
            if (!consist.stands()) {
                renew();
            }
            consist.car(address, now).message(frame, end, now);
        }
    }

    private void control(Frame frame, End end, Control control) {
        int sender = frame.source().address();
        switch (control.kind()) {
            case HEARTBEAT -> {
                if (consist.stands() && Addresses.position(sender).isPresent()) {
                    consist.car(sender, now).heartbeat(end, now);
                }
            }
            case CANCEL -> {
                String state = map.settings()
                        .state(control.state())
                        .map(UnitState::title)
                        .orElse("state " + control.state());
                tell(sender, "cancels the consist in " + state + ": " + Reason.describe(control.reason()));
                consist.dissolve();
                // Messages that cross the cancellation are no sign of a new consist.
                quietUntil = now + Nanos.ofMillis(map.settings().timeouts().retryMillis());
            }
            case SWITCH_TO_SLAVE -> announce(sender, control.table());
            default ->
                tell(
                        sender,
                        control.kind().meaning().toLowerCase(Locale.ROOT)
                                + (control.version() == map.settings().protocolVersion()
                                        ? ""
                                        : ", in protocol version " + control.version()));
        }
    }

    private void announce(int sender, SlaveTable table) {
        if (!table.isSound()) {
            tell(sender, "announces a slave table that no consist can have");
            return;
        }
        renew();
        table.members()
                .forEach(member -> consist.car(
                        member.address(),
                        now + Nanos.ofMillis(map.settings().timeouts().teachingMillis())));
        tell(
                sender,
                "switch to slave: "
                        + Wording.commas(table.slaves().stream()
                                .map(slave -> Addresses.text(slave.address()))
                                .toList()));
    }

    private void renew() {
        earlier = earlier.plus(consist.counts());
        consist = new HeardConsist(map, this::tell);
    }

    private void tell(int address, String event) {
        log.accept(new Happening(now, Addresses.text(address), event));
    }

    public long now() {
        return now;
    }

    /** CegNet's frames, of all kinds. */
    public long frames() {
        return frames;
    }

    /** The last consist heard, from its master's end A to its end B. */
    public List<CarStatus> status() {
        return consist.status(now);
    }

    /** Over all consists heard, and with the damaged control messages. */
    public Counts totals() {
        return earlier.plus(consist.counts()).plus(new Counts(0, 0, damagedElsewhere, 0));
    }

    /** The totals in a sentence. */
    public String summary() {
        Counts counts = totals();
        return "%s in %s s: %d lost, %s, %s."
                .formatted(
                        Wording.count(frames, "CegNet frame"),
                        Happening.seconds(now),
                        counts.lost(),
                        Wording.count(counts.damaged(), "bad checksum"),
                        Wording.count(counts.outages(), "outage"));
    }

    /** Sentences on traffic that does not fit the map. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (frames == 0) {
            warnings.add("No CegNet frame was seen.");
        }
        if (totals().damaged() > totals().received()) {
            warnings.add(
                    "Most datagrams have a wrong checksum or length. The units may use another byte order, checksum or map.");
        }
        if (!unknownPorts.isEmpty()) {
            warnings.add("The map has no message on port "
                    + Wording.or(unknownPorts.stream().map(Protocol::portText).toList()) + ".");
        }
        if (misplaced > 0) {
            warnings.add(Wording.count(misplaced, "message") + " came from an address that may not use the port.");
        }
        if (backwards > 0) {
            warnings.add("The time of " + Wording.count(backwards, "frame")
                    + " lies before that of an earlier one, so periods and outages may be wrong.");
        }
        return warnings;
    }
}
