package org.railbench.fieldbus;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/**
 * A master that reads every register of every module in turn, and cannot write. It keeps no values: they are for
 * whoever watches its wire.
 */
public final class Poller implements Closeable {
    /** In each cycle, one failed probe is spent for so many modules. */
    private static final int MODULES_PER_PROBE = 8;

    private static final class Polled {
        private final int address;
        private final List<Frame> reads;
        private boolean lost;
        private boolean identified;

        Polled(FieldModule module) {
            address = module.address();
            reads = readsOf(module);
        }
    }

    private record Read(Polled module, Frame request) {}

    private final Wire wire;
    private final BusTimes times;
    private final int retries;
    private final ModbusMaster master;
    private final Consumer<String> notices;
    private final List<Polled> modules;
    private final Deque<Read> due = new ArrayDeque<>();

    /** Present while the port is out of use. */
    private Optional<BusListener> listener = Optional.empty();

    private String portFault = "";
    private int retriesLeft;
    private int nextProbed;

    /**
     * Listens to the bus for a second or so, and sends nothing yet.
     *
     * @param notices takes a plain sentence whenever the port goes out of use or comes back
     * @throws IOException if another master is heard, or the wire fails; the wire stays open
     */
    public Poller(Station station, Bus bus, Wire wire, Consumer<String> notices) throws IOException {
        this.wire = new ReadOnlyWire(wire);
        this.notices = notices;
        times = new BusTimes(bus, station.timers());
        retries = bus.retries();
        master = new ModbusMaster(this.wire, times);
        modules = station.infrastructure().wiring().modules().stream()
                .filter(module -> !module.registers().isEmpty())
                .map(Polled::new)
                .toList();
        new BusListener(this.wire, times).awaitQuiet();
    }

    /** How long a value can be trusted on this bus, whether a poller or an interlocking is its master. */
    public static Duration valueLife(Station station, Bus bus) {
        List<FieldModule> modules = station.infrastructure().wiring().modules();
        int characters = modules.stream()
                .flatMap(module -> readsOf(module).stream())
                .mapToInt(read -> ModbusMaster.readCharacters(read.word(2)))
                .sum();
        return Duration.ofNanos(new BusTimes(bus, station.timers()).valueLife(modules.size(), characters));
    }

    /** Does one short piece of work, such as one exchange. */
    public void turn() {
        try {
            if (listener.isEmpty()) {
                readNext();
            } else if (listener.get().listen()) {
                listener = Optional.empty();
                portFault = "";
                notices.accept("polling again");
            }
        } catch (IOException failure) {
            standBack(failure.getMessage());
        }
    }

    /** Asks once whether anything answers at that address. */
    public Presence probe(int address) {
        try {
            return listener.isPresent() ? Presence.NOT_ASKED : master.probe(address);
        } catch (IOException failure) {
            standBack(failure.getMessage());
            return Presence.NOT_ASKED;
        }
    }

    /** Sends nothing more until the port works and the bus has been quiet for a while. */
    public void standBack(String why) {
        listener = Optional.of(new BusListener(wire, times));
        master.forgetAdapter();
        due.clear();
        for (Polled module : modules) {
            module.lost = false;
            module.identified = false;
        }
        if (!why.equals(portFault)) {
            portFault = why;
            notices.accept("polling stopped: " + why);
        }
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }

    private void readNext() throws IOException {
        if (due.isEmpty()) {
            planCycle();
        }
        if (due.isEmpty()) {
            wire.read(times.timeout);
            return;
        }
        Read read = due.peek();
        Attempt attempt = master.attempt(read.request());
        if (read.request().equals(IdentityRead.request(read.module().address))) {
            // A module need not know this question, so it is asked once.
            read.module().identified = !(attempt instanceof Attempt.Resynchronised);
            due.remove();
        } else if (attempt instanceof Attempt.Answered) {
            due.remove();
            regain(read.module());
        } else if (attempt instanceof Attempt.Failed) {
            retryOrLose(read.module());
        }
    }

    /** One module that is back suggests that the others are too, so the next is tried at once. */
    private void regain(Polled module) {
        if (module.lost) {
            module.lost = false;
            planProbes(1);
        }
    }

    /** All modules share the retries of a cycle, so that dead ones cannot starve the rest. */
    private void retryOrLose(Polled module) {
        if (!module.lost && retriesLeft > 0) {
            retriesLeft--;
        } else {
            module.lost = true;
            module.identified = false;
            due.removeIf(read -> read.module() == module);
        }
    }

    private void planCycle() {
        retriesLeft = retries;
        for (Polled module : modules) {
            if (!module.lost) {
                module.reads.forEach(request -> due.add(new Read(module, request)));
                if (!module.identified) {
                    due.add(new Read(module, IdentityRead.request(module.address)));
                }
            }
        }
        planProbes(Math.max(1, modules.size() / MODULES_PER_PROBE));
    }

    private void planProbes(int most) {
        int left = most;
        for (int tried = 0; left > 0 && tried < modules.size(); tried++) {
            Polled module = modules.get(nextProbed);
            nextProbed = (nextProbed + 1) % modules.size();
            if (module.lost) {
                due.add(new Read(module, module.reads.get(0)));
                left--;
            }
        }
    }

    private static List<Frame> readsOf(FieldModule module) {
        List<Frame> reads = new ArrayList<>();
        for (Register.Direction direction : List.of(Register.Direction.READ, Register.Direction.WRITE)) {
            int function = direction == Register.Direction.READ ? Frame.READ_INPUT : Frame.READ_HOLDING;
            RegisterMap.runs(module, direction)
                    .forEach(run -> reads.add(
                            Frame.ofWords(module.address(), function, run.get(0).number(), run.size())));
        }
        return reads;
    }
}
