package org.railbench.fieldbus;

import java.util.ArrayList;
import java.util.List;

/** What the master knows of one module. */
final class RemoteModule {
    private final int address;
    private final BusTimes times;
    private final ModuleHealth health = new ModuleHealth();
    private final IdentityRead identityRead = new IdentityRead(this);
    private final List<InputRun> inputRuns = new ArrayList<>();
    private final List<ReadBackRun> readBackRuns = new ArrayList<>();
    private final List<OutputRegister> outputs = new ArrayList<>();
    private boolean hasBeenRead;
    private long fedAt;

    RemoteModule(int address, BusTimes times) {
        this.address = address;
        this.times = times;
    }

    void addInputs(int first, List<InputRun.Input> inputs) {
        inputRuns.add(new InputRun(this, first, inputs));
    }

    void addOutputs(int first, List<OutputRegister> registers) {
        readBackRuns.add(new ReadBackRun(this, first, registers));
        outputs.addAll(registers);
    }

    int address() {
        return address;
    }

    ModuleHealth health() {
        return health;
    }

    IdentityRead identityRead() {
        return identityRead;
    }

    List<InputRun> inputRuns() {
        return inputRuns;
    }

    List<ReadBackRun> readBackRuns() {
        return readBackRuns;
    }

    List<OutputRegister> outputs() {
        return outputs;
    }

    ReadBackRun readBackOf(OutputRegister register) {
        return readBackRuns.stream()
                .filter(run -> run.holds(register))
                .findFirst()
                .orElseThrow();
    }

    /** A read, because a write would keep the watchdog of a module that hears but is not heard from running out. */
    Exchange probe() {
        return inputRuns.isEmpty() ? readBackRuns.get(0) : inputRuns.get(0);
    }

    /** The module's share of the wire limit: its reads and one write. */
    int cycleCharacters() {
        return inputRuns.stream().mapToInt(InputRun::characters).sum()
                + (outputs.isEmpty() ? 0 : BusTimes.WRITE_CHARACTERS);
    }

    void noteWrite(long askedAt) {
        fedAt = askedAt;
    }

    long fedUntil() {
        return fedAt + times.watchdog;
    }

    /** An answered read brings a lost module back. */
    void noteRead() {
        if (health.isLost()) {
            health.setLost(false);
            outputs.forEach(OutputRegister::regain);
        }
        if (!hasBeenRead) {
            hasBeenRead = true;
            identityRead.askAgain();
        }
    }

    void lose() {
        health.setLost(true);
        hasBeenRead = false;
        inputRuns.forEach(InputRun::forget);
        outputs.forEach(OutputRegister::lose);
    }

    /** One register that is wrong suggests a reset, which would have changed the others too. */
    void doubtAllBut(List<OutputRegister> checked) {
        outputs.stream()
                .filter(register -> !checked.contains(register) && !register.mayBeRewritten())
                .forEach(OutputRegister::doubt);
    }

    /** Whether a value is too old to be trusted, or the watchdog has run out on something that relied on it. */
    boolean isStale(long now, long valueLife) {
        if (!hasBeenRead) {
            return false;
        }
        for (InputRun run : inputRuns) {
            if (run.holdsValuesFromBefore(now - valueLife)) {
                return true;
            }
        }
        return health.lastReply() < now - valueLife
                || now > fedUntil() && outputs.stream().anyMatch(this::reliesOnWatchdog);
    }

    private boolean reliesOnWatchdog(OutputRegister register) {
        if (register instanceof PointRegister point) {
            return times.pointThrow > times.watchdog
                    && !identityRead.isForeign()
                    && point.urgency() == Urgency.NONE
                    && point.isDriven(fedUntil());
        }
        return register.showsProceed() && register.urgency() != Urgency.ROUTINE;
    }
}
