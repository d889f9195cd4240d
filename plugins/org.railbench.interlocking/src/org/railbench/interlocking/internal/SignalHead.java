package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Signal;

/** One signal: what it is told to show, and what it is known to show. */
final class SignalHead {
    private static final long NEVER = -1;
    private static final List<Aspect> ASPECTS = List.of(Aspect.values());

    private final Signal signal;
    private final Effects effects;
    private Aspect commanded;
    private Optional<Aspect> confirmed = Optional.empty();
    private boolean callingOn;
    /** A signal that has never cleared needs no proof that it is back at stop. */
    private long atStopSince;

    private long lostSince;

    SignalHead(Signal signal, Effects effects) {
        this.signal = signal;
        this.effects = effects;
        commanded = signal.type().restingAspect();
    }

    Signal signal() {
        return signal;
    }

    Aspect commanded() {
        return commanded;
    }

    Optional<Aspect> confirmed() {
        return confirmed;
    }

    boolean isResting() {
        return commanded == signal.type().restingAspect();
    }

    boolean isCallingOn() {
        return callingOn;
    }

    void setCallingOn(boolean shown) {
        callingOn = shown;
    }

    /** A signal whose lamps are not known is taken to have them all. */
    boolean canShow(Aspect aspect) {
        return signal.lamps().isEmpty() || signal.lamps().containsAll(aspect.lamps());
    }

    void read(Optional<Aspect> aspect) {
        if (aspect.isPresent() != confirmed.isPresent()) {
            effects.tell(
                    Event.Topic.SIGNAL,
                    signal.name(),
                    aspect.map(known -> "reports " + known).orElse("unknown"));
            lostSince = effects.now();
        }
        confirmed = aspect;
        callingOn &= aspect.isPresent();
        boolean stopped = aspect.filter(
                        known -> known == Aspect.STOP || known == signal.type().restingAspect())
                .isPresent();
        if (stopped && isResting() && atStopSince == NEVER) {
            atStopSince = effects.now();
        }
    }

    void command(Aspect aspect) {
        if (aspect != commanded) {
            commanded = aspect;
            atStopSince = NEVER;
            lostSince = effects.now();
            effects.send(new Output.Signal(signal.name(), aspect));
            effects.tell(Event.Topic.SIGNAL, signal.name(), aspect);
        }
    }

    /** Whether it has shown stop for at least that long: by read-back, or because its module's watchdog has run out. */
    boolean hasShownStop(Duration time, Duration watchdog) {
        if (callingOn || !isResting()) {
            return false;
        }
        if (atStopSince != NEVER) {
            return effects.hasPassed(time, atStopSince);
        }
        return confirmed.isEmpty() && effects.hasPassed(watchdog.plus(time), lostSince);
    }

    void transfer(StateTransfer state, Duration reaction, Duration watchdog) {
        commanded = state.constant(ASPECTS, commanded);
        confirmed = state.optional(ASPECTS, confirmed);
        callingOn = state.flag(callingOn);
        atStopSince = state.flag(atStopSince == NEVER) ? NEVER : state.extension(atStopSince, reaction);
        if (confirmed.isEmpty() && atStopSince == NEVER) {
            lostSince = state.timer(lostSince, watchdog.plus(reaction));
        }
    }
}
