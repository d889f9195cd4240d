package org.railbench.fieldbus;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.FieldLink;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;

/** Reaches a station's modules as the master of a Modbus ASCII bus. */
public final class ModbusLink implements FieldLink {
    private final Wire wire;
    private final Consumer<String> notices;
    private final BusTimes times;
    private final int retries;
    private final ModbusMaster master;
    private final List<Reading> readings = new ArrayList<>();
    private final RegisterMap registers;
    private final Schedule schedule;
    private final long valueLife;
    private final Set<Integer> reportedLost = new HashSet<>();
    private final Set<Frame> reportedRefusals = new HashSet<>();
    /** Present while the port is out of use. */
    private Optional<BusListener> listener = Optional.empty();

    private String portFault = "";

    /**
     * Listens to the bus for a second or so, and sends nothing yet. Closing the link closes the wire.
     *
     * @param notices takes a plain sentence whenever a module or the port is lost or comes back
     * @throws IOException if another master is heard, or the wire fails; the wire stays open
     */
    public ModbusLink(Station station, Wire wire, Consumer<String> notices) throws IOException {
        this(station, station.infrastructure().wiring().bus(), wire, notices);
    }

    /** The same, on a port whose settings are not the station's. */
    public ModbusLink(Station station, Bus bus, Wire wire, Consumer<String> notices) throws IOException {
        this.wire = wire;
        this.notices = notices;
        times = new BusTimes(bus, station.timers());
        retries = bus.retries();
        master = new ModbusMaster(wire, times);
        registers = new RegisterMap(station.infrastructure(), times, readings::add);
        schedule = new Schedule(registers.modules(), retries, times);
        valueLife = times.valueLife(registers.modules().size(), schedule.cycle().wireLimitCharacters());
        new BusListener(wire, times).awaitQuiet();
    }

    @Override
    public void send(Output output) {
        registers.enqueue(output, wire.nanos());
    }

    @Override
    public List<Reading> poll() {
        try {
            if (listener.isPresent()) {
                awaitPort(listener.get());
            } else if (!loseStaleModules()) {
                exchangeNext();
            }
        } catch (IOException failure) {
            losePort(failure);
        }
        List<Reading> changes = List.copyOf(readings);
        readings.clear();
        return changes;
    }

    @Override
    public void flush() {
        if (listener.isPresent()) {
            return;
        }
        loseStaleModules();
        try {
            for (OutputRegister register : schedule.waitingWrites()) {
                schedule.dropLateThrows(wire.nanos());
                if (register.urgency() != Urgency.NONE) {
                    // Giving a module up would withdraw its other stops, and each is to have its try.
                    attempt(register);
                }
            }
        } catch (IOException failure) {
            losePort(failure);
        }
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(wire.nanos());
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }

    /** Asks once whether anything answers at that address. */
    public Presence probe(int address) {
        try {
            return listener.isPresent() ? Presence.NOT_ASKED : master.probe(address);
        } catch (IOException failure) {
            losePort(failure);
            return Presence.NOT_ASKED;
        }
    }

    public List<ModuleStatistics> statistics() {
        return registers.modules().stream()
                .map(module -> module.health().statistics(module.identityRead().identity()))
                .toList();
    }

    /** How many poll cycles have been completed. */
    public long cycles() {
        return schedule.cycle().completed();
    }

    /** The time on the wire of one cycle's reads and one write to each module that has outputs. */
    public Duration wireLimit() {
        return Duration.ofNanos(schedule.cycle().wireLimitCharacters() * times.character);
    }

    private void exchangeNext() throws IOException {
        Optional<Exchange> next = schedule.next(wire.nanos());
        if (next.isEmpty()) {
            wire.read(times.timeout);
            return;
        }
        RemoteModule module = next.get().module();
        boolean wasDoubtful = module.health().isDoubtful();
        Attempt attempt = attempt(next.get());
        schedule.finished(wasDoubtful, attempt);
        if (attempt instanceof Attempt.Failed failed
                && !module.health().isLost()
                && module.health().failuresInARow() > retries) {
            lose(module, failed.corruptFrames() > 0 ? "sends garbled replies" : "is silent");
        }
    }

    private Attempt attempt(Exchange exchange) throws IOException {
        Frame request = exchange.request(wire.nanos());
        Attempt attempt = master.attempt(request);
        if (attempt instanceof Attempt.Answered || !(exchange instanceof IdentityRead)) {
            exchange.module().health().count(attempt);
        }
        if (attempt instanceof Attempt.Answered answered) {
            take(exchange, request, answered);
        } else if (attempt instanceof Attempt.Failed) {
            exchange.failed();
        }
        return attempt;
    }

    private void take(Exchange exchange, Frame request, Attempt.Answered answered) {
        RemoteModule module = exchange.module();
        if (request.function() == Frame.WRITE) {
            module.noteWrite(answered.askedAt());
        } else {
            if (module.health().isLost() && reportedLost.remove(module.address())) {
                notices.accept("module " + module.address() + " answers again");
            }
            module.noteRead();
        }
        if (answered.reply().function() == request.function()) {
            if (!reportedRefusals.isEmpty()) {
                reportedRefusals.remove(request);
            }
            exchange.accepted(answered.reply(), answered.askedAt());
            return;
        }
        if (!(exchange instanceof IdentityRead) && reportedRefusals.add(request)) {
            notices.accept("module %d refuses function %02d on register %d with exception %d"
                    .formatted(
                            module.address(),
                            request.function(),
                            request.word(0),
                            answered.reply().data().get(0)));
        }
        exchange.refused();
    }

    /** Returns whether there were any, so that the interlocking hears of them before anything more goes out. */
    private boolean loseStaleModules() {
        long now = wire.nanos();
        boolean any = false;
        for (RemoteModule module : registers.modules()) {
            if (module.isStale(now, valueLife)) {
                lose(module, module.health().isDoubtful() ? "is silent" : "has not been polled in time");
                any = true;
            }
        }
        return any;
    }

    private void lose(RemoteModule module, String why) {
        module.lose();
        if (reportedLost.add(module.address())) {
            notices.accept("module " + module.address() + " " + why);
        }
    }

    private void awaitPort(BusListener waiting) throws IOException {
        if (waiting.listen()) {
            listener = Optional.empty();
            portFault = "";
            notices.accept("port reopened");
        }
    }

    private void losePort(IOException failure) {
        if (listener.isEmpty()) {
            registers.modules().forEach(RemoteModule::lose);
            master.forgetAdapter();
        }
        listener = Optional.of(new BusListener(wire, times));
        String fault = "port lost: " + failure.getMessage();
        if (!fault.equals(portFault)) {
            portFault = fault;
            notices.accept(fault);
        }
    }
}
