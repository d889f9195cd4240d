package org.railbench.commissioning.traffic;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.ModuleStatistics;
import org.railbench.fieldbus.Poller;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/**
 * Follows the traffic of a bus, whoever its master is: decodes each frame, and keeps what it tells of the modules. It
 * has no clock and no wire, so a recording gives what the live bus gave. For one thread.
 */
public final class BusWatch implements Tap.Watcher {
    private final Instant origin;
    private final BiConsumer<Instant, Message> lines;
    private final Consumer<String> notices;
    private final Dialogue dialogue;
    private final long valueLife;
    private final long watchdog;
    private final int retries;
    private final SortedMap<Integer, ModuleWatch> modules = new TreeMap<>();
    private Optional<String> portFault = Optional.empty();
    private long changes;
    private long otherMastersRequests;
    private long damagedSinceFrame;

    /**
     * @param origin the time at which the wire's clock stood at 0
     * @param notices takes a few words whenever a module is lost or comes back
     */
    public BusWatch(
            Station station, Bus bus, Instant origin, BiConsumer<Instant, Message> lines, Consumer<String> notices) {
        this.origin = origin;
        this.lines = lines;
        this.notices = notices;
        dialogue = new Dialogue(bus);
        valueLife = Poller.valueLife(station, bus).toNanos();
        watchdog = Math.max(valueLife, bus.watchdog().toNanos());
        retries = bus.retries();
        station.infrastructure()
                .wiring()
                .modules()
                .forEach(module -> modules.put(module.address(), new ModuleWatch(station, module)));
    }

    @Override
    public void heard(Burst burst) {
        Optional<Frame> frame = burst.frame();
        if (frame.isEmpty()) {
            damaged(burst);
            return;
        }
        damagedSinceFrame = 0;
        Optional<Dialogue.Asked> unanswered = dialogue.unanswered();
        Dialogue.Role role = dialogue.take(frame.get(), burst);
        int address = frame.get().address();
        switch (role) {
            case REQUEST -> {
                unanswered.ifPresent(asked -> missed(asked, burst.nanos()));
                request(frame.get(), burst);
            }
            case REPLY -> reply(frame.get(), burst);
            case ECHO -> trace(burst, address, Message.Kind.ROUTINE, "echo of the request");
            case LATE_REPLY -> trace(burst, address, Message.Kind.FAULT, "late reply, discarded");
            default -> stray(frame.get(), burst);
        }
    }

    @Override
    public void portLost(long nanos, String why) {
        if (portFault.isEmpty()) {
            modules.values().forEach(ModuleWatch::lose);
            dialogue.forget();
            lines.accept(origin.plusNanos(nanos), Message.remark("port", Message.Kind.FAULT, why));
            changes++;
        }
        portFault = Optional.of(why);
    }

    @Override
    public void portBack(long nanos) {
        portFault = Optional.empty();
        lines.accept(origin.plusNanos(nanos), Message.remark("port", Message.Kind.CHANGE, "open again"));
        changes++;
    }

    /** Forgets what is too old to be trusted. */
    public void advanceTo(long nanos) {
        for (ModuleWatch module : modules.values()) {
            if (module.isSilentSince(nanos - valueLife)) {
                lose(module);
            } else if (module.expire(nanos - valueLife, nanos - watchdog)) {
                changes++;
            }
        }
    }

    /** Grows whenever a value or a module's presence changes. */
    public long changes() {
        return changes;
    }

    /** How many requests have been heard that this end did not send. */
    public long otherMastersRequests() {
        return otherMastersRequests;
    }

    /** The station as the traffic alone shows it. */
    public Snapshot snapshot(long nanos) {
        List<ModuleStatus> all =
                modules.values().stream().map(module -> module.status(origin)).toList();
        long wired = modules.values().stream().filter(ModuleWatch::isWired).count();
        long alive = modules.values().stream()
                .filter(module -> module.isWired() && module.isAlive())
                .count();
        Snapshot.Link link = alive == 0 ? Snapshot.Link.NO_DATA : Snapshot.Link.PARTIAL;
        return new Snapshot(
                origin.plusNanos(nanos),
                alive == wired ? Snapshot.Link.LIVE : link,
                portFault.or(() -> silence(wired - alive, wired)),
                RegisterReadings.field(all),
                Optional.empty(),
                Optional.empty(),
                all);
    }

    private Optional<String> silence(long silent, long wired) {
        if (silent == 0) {
            return Optional.empty();
        } else if (silent < wired) {
            return Optional.of("No data from " + silent + " of " + wired + " modules.");
        }
        return Optional.of(
                damagedSinceFrame > retries
                        ? "Characters come, but no frames. Check the baud rate, the framing, and that A and B are not swapped."
                        : "No module is heard.");
    }

    private void request(Frame request, Burst burst) {
        otherMastersRequests += burst.sent() ? 0 : 1;
        if (request.address() == Frame.BROADCAST && !request.isReadRequest()) {
            modules.values().forEach(ModuleWatch::forgetOutputs);
            changes++;
            trace(burst, Frame.BROADCAST, Message.Kind.CHANGE, FrameText.broadcast(request));
            return;
        }
        ModuleWatch module = module(request.address());
        module.asked();
        boolean news = !request.isReadRequest()
                && request.word(2) != Codes.KEEP_ALIVE
                && !module.holdsOutput(request.word(0), request.word(2));
        trace(
                burst,
                request.address(),
                news ? Message.Kind.CHANGE : Message.Kind.ROUTINE,
                FrameText.request(module, request));
    }

    private void reply(Frame reply, Burst burst) {
        Dialogue.Asked asked = dialogue.last();
        Frame request = asked.frame();
        ModuleWatch module = modules.computeIfAbsent(reply.address(), ModuleWatch::new);
        boolean back = !module.isAlive();
        if (back && module.hasAnswered() && module.isWired()) {
            notices.accept("module " + module.address() + " answers again");
        }
        module.answered(asked.at(), burst.nanos());
        boolean refused = reply.function() != request.function();
        boolean news = take(module, request, refused ? Optional.empty() : Optional.of(reply), burst.nanos()) || back;
        changes += news ? 1 : 0;
        Message.Kind kind = news ? Message.Kind.CHANGE : Message.Kind.ROUTINE;
        trace(
                burst,
                reply.address(),
                refused && !isProbe(request) ? Message.Kind.FAULT : kind,
                FrameText.reply(module, request, reply));
    }

    /** Returns whether anything was news. The reply is empty if the request was refused. */
    private static boolean take(ModuleWatch module, Frame request, Optional<Frame> reply, long now) {
        if (FrameText.asksIdentity(request)) {
            // A slave that only stores registers has the same filling in both.
            return module.identify(reply.filter(told -> told.word(1) != told.word(3))
                    .map(told -> new ModuleStatistics.Identity(told.word(1), told.word(3))));
        }
        Register.Direction direction = FrameText.directionOf(request);
        int first = request.word(0);
        if (!request.isReadRequest()) {
            reply.ifPresent(accepted -> module.fed(now));
            return reply.isPresent()
                    && request.word(2) != Codes.KEEP_ALIVE
                    && module.hold(direction, first, request.word(2), now);
        }
        boolean news = false;
        for (int offset = 0; offset < request.word(2); offset++) {
            news |= reply.isPresent()
                    ? module.hold(direction, first + offset, reply.get().word(1 + 2 * offset), now)
                    : module.forget(direction, first + offset);
        }
        return news;
    }

    private void missed(Dialogue.Asked asked, long now) {
        Frame request = asked.frame();
        ModuleWatch module = module(request.address());
        // A scan asks hundreds of addresses that are meant to be silent.
        Message.Kind kind = isProbe(request) && !module.isWired() ? Message.Kind.ROUTINE : Message.Kind.FAULT;
        lines.accept(origin.plusNanos(now), Message.remark(source(request.address()), kind, "no valid reply"));
        if (!request.isReadRequest()
                && !module.holdsOutput(request.word(0), request.word(2))
                && request.word(2) != Codes.KEEP_ALIVE) {
            // It may have been carried out all the same.
            changes += module.forget(Register.Direction.WRITE, request.word(0)) ? 1 : 0;
        }
        if (module.unanswered() > retries && module.isAlive()) {
            lose(module);
        }
    }

    private void stray(Frame frame, Burst burst) {
        int function = frame.function() & ~Frame.EXCEPTION;
        if (function == Frame.READ_HOLDING || function == Frame.READ_INPUT || function == Frame.WRITE) {
            trace(burst, frame.address(), Message.Kind.FAULT, "reply to no request that was heard");
            return;
        }
        // Other functions can write too.
        module(frame.address()).forgetOutputs();
        changes++;
        trace(burst, frame.address(), Message.Kind.CHANGE, "function %02d, not decoded".formatted(frame.function()));
    }

    private void damaged(Burst burst) {
        damagedSinceFrame++;
        Optional<ModuleWatch> asked = dialogue.unanswered()
                .filter(any -> burst.characters().startsWith(":"))
                .map(request -> module(request.frame().address()));
        asked.ifPresent(ModuleWatch::garbled);
        lines.accept(
                origin.plusNanos(burst.nanos()),
                new Message(
                        asked.map(module -> source(module.address())).orElse("bus"),
                        Message.Direction.RECEIVED,
                        Message.Kind.FAULT,
                        burst.printable(),
                        FrameText.damage(burst.characters())));
    }

    private void lose(ModuleWatch module) {
        module.lose();
        changes++;
        notices.accept("module " + module.address() + " is lost");
    }

    /** An address that has never answered and is not in the project leaves nothing behind. */
    private ModuleWatch module(int address) {
        ModuleWatch known = modules.get(address);
        return known != null ? known : new ModuleWatch(address);
    }

    private static boolean isProbe(Frame request) {
        return request.isReadRequest() && request.word(0) == Codes.IDENTITY_REGISTER;
    }

    private void trace(Burst burst, int address, Message.Kind kind, String meaning) {
        Message.Direction direction = burst.sent() ? Message.Direction.SENT : Message.Direction.RECEIVED;
        lines.accept(
                origin.plusNanos(burst.nanos()),
                new Message(source(address), direction, kind, burst.printable(), meaning));
    }

    private static String source(int address) {
        return address == Frame.BROADCAST ? "all modules" : "module " + address;
    }
}
