package org.railbench.fieldbus;

import java.util.Optional;
import java.util.function.Consumer;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Signal;

/** A signal's register. A proceed aspect lasts only while the module is known to hold it. */
final class SignalRegister extends OutputRegister {
    private final String name;
    private final int restCode;
    private final Reporter reporter;
    private Optional<Aspect> confirmed = Optional.empty();
    private boolean lit = true;
    private boolean proceedSent;
    private boolean correcting;

    SignalRegister(RemoteModule module, int number, Signal signal, Consumer<Reading> readings) {
        super(module, number);
        name = signal.name();
        restCode = Codes.of(
                switch (signal.type()) {
                    case DISTANT -> Aspect.CAUTION;
                    case SHUNT -> Aspect.SHUNTING_FORBIDDEN;
                    default -> Aspect.STOP;
                });
        reporter = new Reporter(readings, new Reading.Signal(name, Optional.empty()));
        enqueue(restCode, Urgency.STOP);
    }

    void show(Aspect aspect) {
        int wanted = Codes.of(aspect);
        boolean lost = module().health().isLost();
        confirmed = Optional.empty();
        correcting = false;
        reporter.oweReading();
        if (!isProceed(wanted)) {
            enqueue(wanted, Urgency.STOP);
        } else if (wanted == code()) {
            doubt();
        } else if (!lost) {
            enqueue(wanted, proceedSent ? Urgency.CHANGE : Urgency.ROUTINE);
        }
        if (lost) {
            reporter.reportUnknown();
        }
    }

    /** Takes the lamp-proving input. */
    void setLit(boolean nowLit) {
        boolean changed = lit != nowLit;
        lit = nowLit;
        if (changed && (!lit || confirmed.isPresent())) {
            report();
        }
    }

    @Override
    public Frame request(long now) {
        proceedSent |= showsProceed();
        return super.request(now);
    }

    @Override
    void lose() {
        enqueue(showsProceed() ? restCode : code(), proceedSent ? Urgency.STOP : Urgency.NONE);
        confirmed = Optional.empty();
        report();
    }

    @Override
    void regain() {
        correcting = false;
        enqueue(code(), Urgency.STOP);
    }

    @Override
    boolean compare(int held) {
        boolean agrees = held == code();
        if (agrees) {
            proceedSent = showsProceed();
            correcting = false;
        } else {
            // A register that will not take stop is tried again at its next turn, not at once and for ever.
            enqueue(showsProceed() ? restCode : code(), correcting ? Urgency.NONE : Urgency.STOP);
            correcting = !correcting;
        }
        confirmed = agrees ? Codes.aspect(held) : Optional.empty();
        report();
        return agrees;
    }

    @Override
    boolean mayBeRewritten() {
        return !showsProceed();
    }

    @Override
    boolean showsProceed() {
        return isProceed(code());
    }

    private boolean isProceed(int value) {
        return value != restCode && value != Codes.of(Aspect.STOP) && value != Codes.of(Aspect.SHUNTING_FORBIDDEN);
    }

    private void report() {
        reporter.report(new Reading.Signal(name, lit ? confirmed : Optional.empty()));
    }
}
