package org.railbench.fieldbus;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;

/** The register of a point, slip or derailer. Each write is a throw, so none is ever repeated or sent late. */
final class PointRegister extends OutputRegister {
    private final Register register;
    private final BusTimes times;
    private final Reporter reporter;
    /** The positions that this master's throws may have left in the register. */
    private final Set<Integer> plausible = new HashSet<>();

    private long expiresAt;
    private long drivenUntil;

    /** The readings are those of a point without detection. */
    PointRegister(RemoteModule module, Register register, BusTimes times, Consumer<Reading> readings) {
        super(module, register.number());
        this.register = register;
        this.times = times;
        this.reporter = new Reporter(readings, new Reading.Point(register.element(), Optional.empty(), false));
    }

    void throwTo(PointPosition position, long now) {
        reporter.oweReading();
        if (module().health().isLost()) {
            reporter.reportUnknown();
        } else {
            expiresAt = now + times.throwLife;
            enqueue(Codes.of(position), Urgency.THROW);
        }
    }

    void dropThrowIfLate(long now) {
        if (now > expiresAt) {
            dropThrow();
        }
    }

    void dropThrow() {
        if (urgency() == Urgency.THROW) {
            withdraw();
            doubt();
        }
    }

    boolean isDriven(long now) {
        return now < drivenUntil;
    }

    @Override
    public Frame request(long now) {
        plausible.add(code());
        drivenUntil = now + BusTimes.WRITE_CHARACTERS * times.character + times.pointThrow;
        return super.request(now);
    }

    @Override
    public void accepted(Frame reply, long askedAt) {
        plausible.retainAll(Set.of(code()));
        super.accepted(reply, askedAt);
    }

    @Override
    void lose() {
        withdraw();
        if (drivenUntil > module().fedUntil() && times.pointThrow > times.watchdog) {
            // The watchdog may cut the coil off half way, and the register would not tell.
            plausible.clear();
        }
        reporter.reportUnknown();
    }

    @Override
    void regain() {
        doubt();
    }

    @Override
    boolean compare(int held) {
        boolean wasKnown = !plausible.isEmpty();
        // A slave that only stores registers stores the keep-alive too.
        if (held != Codes.KEEP_ALIVE || plausible.size() > 1) {
            plausible.retainAll(Set.of(held));
        }
        Optional<PointPosition> position =
                plausible.stream().findFirst().flatMap(value -> Codes.position(value, register.kind()));
        reporter.report(new Reading.Point(register.element(), position, false));
        return position.isPresent() || !wasKnown;
    }

    @Override
    boolean mayBeRewritten() {
        return false;
    }
}
