package org.railbench.fieldbus;

import java.util.List;
import java.util.Optional;

/** Chooses the next exchange: urgent writes first, then other writes and read-backs in turns with the poll cycle. */
final class Schedule {
    private final List<RemoteModule> modules;
    private final List<OutputRegister> outputs;
    private final PollCycle cycle;
    private final int doubtfulPerCycle;
    private final int sparePerCycle;
    private int doubtfulLeft;
    private int spareLeft;
    private boolean cycleWentLast;

    Schedule(List<RemoteModule> modules, int retries, BusTimes times) {
        this.modules = modules;
        this.outputs =
                modules.stream().flatMap(module -> module.outputs().stream()).toList();
        this.cycle = new PollCycle(modules);
        this.doubtfulPerCycle = retries + 1;
        this.doubtfulLeft = doubtfulPerCycle;
        this.sparePerCycle = times.spareExchanges(cycle.wireLimitCharacters());
        this.spareLeft = sparePerCycle;
    }

    PollCycle cycle() {
        return cycle;
    }

    /** Empty only for a station without modules. */
    Optional<Exchange> next(long now) {
        dropLateThrows(now);
        Optional<Exchange> next = choose(now);
        if (next.isEmpty()) {
            doubtfulLeft = doubtfulPerCycle;
            spareLeft = sparePerCycle;
            next = choose(now);
        }
        return next;
    }

    void finished(boolean wasDoubtful, Attempt attempt) {
        if (wasDoubtful && attempt instanceof Attempt.Failed) {
            doubtfulLeft--;
        }
        if (cycleWentLast) {
            cycle.finished(attempt);
        }
    }

    /** Every write that is waiting, the most urgent first, and those to modules that answer before the others. */
    List<OutputRegister> waitingWrites() {
        return outputs.stream()
                .filter(register -> register.urgency() != Urgency.NONE)
                .sorted(Schedule::compare)
                .toList();
    }

    void dropLateThrows(long now) {
        for (OutputRegister register : outputs) {
            if (register.urgency() == Urgency.THROW && register instanceof PointRegister point) {
                point.dropThrowIfLate(now);
            }
        }
    }

    private Optional<Exchange> choose(long now) {
        Optional<OutputRegister> write = firstWrite();
        Optional<Exchange> extra = Optional.empty();
        if (write.isPresent() && write.get().urgency() != Urgency.ROUTINE) {
            extra = Optional.of(write.get());
        } else if (cycleWentLast && spareLeft > 0) {
            extra = write.<Exchange>map(routine -> routine).or(this::firstFollowUp);
            spareLeft -= extra.isPresent() ? 1 : 0;
        }
        cycleWentLast = extra.isEmpty();
        return extra.or(() -> cycle.next(now, this::mayAsk));
    }

    private Optional<OutputRegister> firstWrite() {
        OutputRegister first = null;
        for (OutputRegister register : outputs) {
            if (register.urgency() != Urgency.NONE
                    && mayAsk(register.module())
                    && (first == null || compare(register, first) < 0)) {
                first = register;
            }
        }
        return Optional.ofNullable(first);
    }

    private Optional<Exchange> firstFollowUp() {
        Optional<Exchange> identity = Optional.empty();
        for (RemoteModule module : modules) {
            if (module.health().isDoubtful()) {
                continue;
            }
            for (ReadBackRun run : module.readBackRuns()) {
                if (run.isDue()) {
                    return Optional.of(run);
                }
            }
            if (identity.isEmpty() && module.identityRead().isDue()) {
                identity = Optional.of(module.identityRead());
            }
        }
        return identity;
    }

    /** All modules that have failed share a few time-outs in each cycle, so that they cannot starve the rest. */
    private boolean mayAsk(RemoteModule module) {
        return doubtfulLeft > 0 || !module.health().isDoubtful();
    }

    private static int compare(OutputRegister first, OutputRegister second) {
        int byUrgency = first.urgency().compareTo(second.urgency());
        return byUrgency != 0
                ? byUrgency
                : Boolean.compare(
                        first.module().health().isDoubtful(),
                        second.module().health().isDoubtful());
    }
}
