package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.Signal;

/** Chooses every signal's aspect. */
public final class Signals {
    private final Plan plan;
    private final Duration watchdog;
    private final Map<String, SignalHead> heads = new HashMap<>();
    private final Map<String, List<SignalHead>> distantsByMain = new HashMap<>();
    private final Map<String, List<String>> groups = new HashMap<>();
    /** The signals that may have to change in the next step, so that the others are not looked at. */
    private final Set<SignalHead> awake = new LinkedHashSet<>();

    Signals(Plan plan, Effects effects) {
        this.plan = plan;
        // The last write may reach the module a little after it was given.
        watchdog = plan.infrastructure()
                .wiring()
                .bus()
                .watchdog()
                .plus(plan.timers().reaction());
        for (Signal signal : plan.infrastructure().signals()) {
            SignalHead head = new SignalHead(signal, effects);
            heads.put(signal.name(), head);
            signal.announces()
                    .ifPresent(main -> distantsByMain
                            .computeIfAbsent(main, unused -> new ArrayList<>())
                            .add(head));
        }
        for (FieldModule module : plan.infrastructure().wiring().modules()) {
            module.registers().stream()
                    .filter(register ->
                            register.kind() == ElementKind.SIGNAL && register.direction() == Register.Direction.WRITE)
                    .collect(Collectors.groupingBy(
                            Register::pins, Collectors.mapping(Register::element, Collectors.toList())))
                    .values()
                    .forEach(group -> group.forEach(member -> groups.put(member, group)));
        }
    }

    public Aspect commanded(String signal) {
        return get(signal).commanded();
    }

    public Optional<Aspect> confirmed(String signal) {
        return get(signal).confirmed();
    }

    /** Gives each signal its aspect, from the routes that are clear, by their start signals. */
    public void show(Map<String, Route> cleared) {
        cleared.keySet().forEach(signal -> awake.add(get(signal)));
        List.copyOf(awake)
                .forEach(head ->
                        awake.addAll(distantsByMain.getOrDefault(head.signal().name(), List.of())));
        for (SignalHead head : awake) {
            head.command(aspectOf(head, cleared));
        }
        awake.removeIf(SignalHead::isResting);
    }

    void read(Reading.Signal reading) {
        get(reading.name()).read(reading.aspect());
    }

    SignalHead get(String signal) {
        return Plan.lookUp(heads, "signal", signal);
    }

    void setCallingOn(SignalHead head, boolean shown) {
        head.setCallingOn(shown);
        awake.add(head);
    }

    /** The signals that share this one's lamps, itself included. */
    List<String> groupOf(String signal) {
        return groups.getOrDefault(signal, List.of(signal));
    }

    boolean hasShownStop(String signal, Duration time) {
        return get(signal).hasShownStop(time, watchdog);
    }

    void transfer(StateTransfer state) {
        awake.clear();
        for (SignalHead head : heads.values()) {
            head.transfer(state, plan.timers().reaction(), watchdog);
            if (!head.isResting()) {
                awake.add(head);
            }
        }
    }

    private Aspect aspectOf(SignalHead head, Map<String, Route> cleared) {
        Signal signal = head.signal();
        Route route = cleared.get(signal.name());
        if (head.isCallingOn()) {
            return Aspect.CALLING_ON;
        }
        if (head.confirmed().isPresent() && signal.announces().isPresent()) {
            return proceed(head, false, promiseOf(signal.announces().get(), cleared));
        }
        if (route == null) {
            return signal.type().restingAspect();
        }
        if (route.kind() == RouteKind.SHUNT) {
            return head.canShow(Aspect.SHUNTING_ALLOWED)
                    ? Aspect.SHUNTING_ALLOWED
                    : signal.type().restingAspect();
        }
        Aspect next =
                switch (route.toKind()) {
                    case LINE -> Aspect.CLEAR;
                    case SIGNAL -> promiseOf(route.to(), cleared);
                    default -> Aspect.STOP;
                };
        return proceed(head, plan.isLimited(route), next);
    }

    /** A signal that lacks a lamp falls back to the next more restrictive aspect that it has. */
    private static Aspect proceed(SignalHead head, boolean limited, Aspect next) {
        Aspect wanted = Aspect.proceed(limited, next);
        if (head.canShow(wanted)) {
            return wanted;
        }
        Aspect cautious = Aspect.proceed(limited, Aspect.STOP);
        return head.canShow(cautious) ? cautious : head.signal().type().restingAspect();
    }

    /** What may be announced of a signal: no more than it is both meant to show and read back to show. */
    private Aspect promiseOf(String signal, Map<String, Route> cleared) {
        SignalHead head = get(signal);
        Route route = cleared.get(signal);
        Aspect shown = head.confirmed().orElse(Aspect.STOP);
        boolean proceeds =
                route != null && route.kind() == RouteKind.TRAIN && !head.isCallingOn() && shown.admitsTrain();
        return proceeds ? Aspect.proceed(plan.isLimited(route) || shown.limitsSpeed(), Aspect.CLEAR) : Aspect.STOP;
    }
}
