package org.railbench.fieldbus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;

/** Ties a station's elements to the registers of its modules. */
final class RegisterMap {
    private static final int LONGEST_RUN = 125;

    private final BusTimes times;
    private final Consumer<Reading> readings;
    private final List<RemoteModule> modules = new ArrayList<>();
    private final Map<String, Signal> declaredSignals = new HashMap<>();
    private final Set<String> detectedPoints = new HashSet<>();
    private final Map<String, SignalRegister> signals = new HashMap<>();
    private final Map<String, PointRegister> points = new HashMap<>();
    private final Map<String, LevelRegister> crossings = new HashMap<>();
    private final Map<String, LevelRegister> consents = new HashMap<>();
    private final Map<String, List<PointRegister>> pointsBySection = new HashMap<>();

    RegisterMap(Infrastructure infrastructure, BusTimes times, Consumer<Reading> readings) {
        this.times = times;
        this.readings = readings;
        infrastructure.signals().forEach(signal -> declaredSignals.put(signal.name(), signal));
        List<FieldModule> wired = infrastructure.wiring().modules().stream()
                .filter(module -> !module.registers().isEmpty())
                .toList();
        wired.stream()
                .flatMap(module -> module.registers().stream())
                .filter(register -> register.direction() == Register.Direction.READ && isMovable(register.kind()))
                .forEach(register -> detectedPoints.add(register.element()));
        wired.forEach(module -> modules.add(withOutputs(module)));
        // A signal's lamp may be proved by another module than the one that lights it.
        for (int position = 0; position < wired.size(); position++) {
            for (List<Register> run : runs(wired.get(position), Register.Direction.READ)) {
                modules.get(position)
                        .addInputs(
                                run.get(0).number(),
                                run.stream().map(this::input).toList());
            }
        }
        infrastructure.elements().forEach(this::noteSection);
    }

    List<RemoteModule> modules() {
        return modules;
    }

    /** Has the output wait in its register. One for an element that is not wired is passed over. */
    void enqueue(Output output, long now) {
        if (output instanceof Output.Signal signal && signals.containsKey(signal.name())) {
            signals.get(signal.name()).show(signal.aspect());
        } else if (output instanceof Output.Point point && points.containsKey(point.name())) {
            points.get(point.name()).throwTo(point.position(), now);
        } else if (output instanceof Output.Crossing crossing && crossings.containsKey(crossing.name())) {
            crossings.get(crossing.name()).set(crossing.closed() ? Codes.CROSSING_CLOSED : Codes.CROSSING_OPEN);
        } else if (output instanceof Output.Consent consent && consents.containsKey(consent.line())) {
            consents.get(consent.line()).set(consent.requested() ? Codes.CONSENT_YES : Codes.CONSENT_NO);
        }
    }

    private RemoteModule withOutputs(FieldModule wired) {
        RemoteModule module = new RemoteModule(wired.address(), times);
        for (List<Register> run : runs(wired, Register.Direction.WRITE)) {
            module.addOutputs(
                    run.get(0).number(),
                    run.stream().map(register -> output(module, register)).toList());
        }
        return module;
    }

    private OutputRegister output(RemoteModule module, Register register) {
        String name = register.element();
        int number = register.number();
        return switch (register.kind()) {
            case SIGNAL -> keep(signals, name, new SignalRegister(module, number, declaredSignals.get(name), readings));
            case LEVEL_CROSSING -> keep(crossings, name, new LevelRegister(module, number, Codes.CROSSING_CLOSED));
            case CONSENT -> keep(consents, name, new LevelRegister(module, number, Codes.CONSENT_NO));
            default ->
                keep(
                        points,
                        name,
                        new PointRegister(
                                module, register, times, detectedPoints.contains(name) ? ignored -> {} : readings));
        };
    }

    private InputRun.Input input(Register register) {
        if (register.kind() == ElementKind.SIGNAL) {
            Optional<SignalRegister> signal = Optional.ofNullable(signals.get(register.element()));
            InputRun.Input lamp = code -> signal.ifPresent(proved -> proved.setLit(code == Codes.LAMP_LIT));
            lamp.accept(Codes.ERROR);
            return lamp;
        }
        Reporter reporter = new Reporter(this::publish, Codes.reading(register, Codes.ERROR));
        return code -> reporter.report(Codes.reading(register, code));
    }

    /** Only a change drops a throw, because an emergency throw is meant for a section that is not free. */
    private void publish(Reading reading) {
        if (reading instanceof Reading.Section section && section.occupancy() != Occupancy.FREE) {
            pointsBySection.getOrDefault(section.name(), List.of()).forEach(PointRegister::dropThrow);
        }
        readings.accept(reading);
    }

    private void noteSection(TrackElement element) {
        if (isMovable(element.kind()) && points.containsKey(element.name())) {
            pointsBySection
                    .computeIfAbsent(element.section().orElse(""), unused -> new ArrayList<>())
                    .add(points.get(element.name()));
        }
    }

    private static boolean isMovable(ElementKind kind) {
        return kind == ElementKind.POINT || kind == ElementKind.SLIP || kind == ElementKind.DERAILER;
    }

    private static <R extends OutputRegister> R keep(Map<String, R> byName, String name, R register) {
        byName.put(name, register);
        return register;
    }

    static List<List<Register>> runs(FieldModule module, Register.Direction direction) {
        List<Register> sorted = module.registers().stream()
                .filter(register -> register.direction() == direction)
                .sorted(Comparator.comparingInt(Register::number))
                .toList();
        List<List<Register>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || sorted.get(end).number() != sorted.get(end - 1).number() + 1
                    || end - start == LONGEST_RUN) {
                runs.add(sorted.subList(start, end));
                start = end;
            }
        }
        return runs;
    }
}
