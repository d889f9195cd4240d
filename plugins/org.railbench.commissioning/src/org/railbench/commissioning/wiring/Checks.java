package org.railbench.commissioning.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.fieldbus.table.SignalHead;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;

/** Lists a station's checks. Sections come first, because no point is thrown until its section has passed. */
final class Checks {
    /** The plainest aspect comes first. */
    private static final List<Aspect> ASPECTS = List.of(
            Aspect.CLEAR,
            Aspect.CAUTION,
            Aspect.SHUNTING_ALLOWED,
            Aspect.FORTY_AND_CAUTION,
            Aspect.FORTY_AND_CLEAR,
            Aspect.CALLING_ON);

    /** An element's registers. */
    private record Wired(
            String name,
            String element,
            ElementKind kind,
            Optional<Check.Terminal> output,
            Optional<Check.Terminal> input) {
        String terminals() {
            return Stream.concat(output.stream(), input.stream())
                    .map(String::valueOf)
                    .collect(Collectors.joining("; "));
        }
    }

    private final Station station;
    private final List<Check.Terminal> terminals;
    private final List<Check> checks = new ArrayList<>();

    private Checks(Station station) {
        this.station = station;
        terminals = station.infrastructure().wiring().modules().stream()
                .flatMap(module ->
                        module.registers().stream().map(register -> new Check.Terminal(module.address(), register)))
                .toList();
    }

    static List<Check> of(Station station) {
        Checks all = new Checks(station);
        all.wired(ElementKind.SECTION).forEach(all::addSection);
        all.wired(ElementKind.SIGNAL).forEach(all::addSignal);
        Stream.of(ElementKind.POINT, ElementKind.SLIP, ElementKind.DERAILER)
                .flatMap(all::wired)
                .forEach(all::addPoint);
        all.wired(ElementKind.LEVEL_CROSSING).forEach(all::addCrossing);
        all.wired(ElementKind.CONSENT).forEach(all::addConsent);
        return List.copyOf(all.checks);
    }

    static String titleOfSection(String name) {
        return "section " + name;
    }

    private Stream<Wired> wired(ElementKind kind) {
        return terminals.stream()
                .filter(terminal -> terminal.register().kind() == kind)
                .collect(Collectors.groupingBy(
                        terminal -> terminal.register().element(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Wired(
                        Wording.word(kind) + " " + entry.getKey(),
                        entry.getKey(),
                        kind,
                        first(entry.getValue(), Register.Direction.WRITE),
                        first(entry.getValue(), Register.Direction.READ)));
    }

    private static Optional<Check.Terminal> first(List<Check.Terminal> among, Register.Direction direction) {
        return among.stream()
                .filter(terminal -> terminal.register().direction() == direction)
                .findFirst();
    }

    private void addSection(Wired section) {
        String name = section.name();
        add(
                section,
                titleOfSection(section.element()),
                "Was it " + name + " that you occupied and cleared?",
                Optional.empty(),
                Stream.of(
                        stage(
                                section.input(),
                                Codes.FREE,
                                "Clear " + name + " first. If it is clear, its contacts are swapped or not wired."),
                        stage(section.input(), Codes.OCCUPIED, "Occupy " + name + "."),
                        stage(section.input(), Codes.FREE, "Clear " + name + " again.")));
    }

    private void addSignal(Wired signal) {
        signal.output().ifPresent(output -> output.register().pins().forEach(pin -> addLamp(signal, output, pin)));
        signal.input()
                .ifPresent(input -> add(
                        new Wired(signal.name(), signal.element(), signal.kind(), Optional.empty(), signal.input()),
                        signal.name() + ": lamp proving",
                        "Was it the lamp of " + signal.name() + " that you put out?",
                        Optional.empty(),
                        Stream.of(
                                stage(
                                        signal.input(),
                                        Codes.LAMP_LIT,
                                        "The lamp of " + signal.name() + " must first be proved lit."),
                                stage(
                                        signal.input(),
                                        Codes.LAMP_DARK,
                                        "Put out the lit lamp of " + signal.name() + "."),
                                stage(signal.input(), Codes.LAMP_LIT, "Put the lamp back."))));
    }

    private void addLamp(Wired signal, Check.Terminal output, Pin pin) {
        Register register = output.register();
        SignalHead head = SignalHead.of(station, register);
        Optional<Aspect> aspect = Stream.concat(Stream.of(head.signal().type().restingAspect()), ASPECTS.stream())
                .filter(candidate -> head.canShow(candidate) && (head.litPins(candidate) & ChipPins.mask(pin)) != 0)
                .findFirst();
        String question = aspect.map(shown -> "Does %s show %s, and no other lamp?"
                        .formatted(
                                signal.name(),
                                Wording.and(register.pins().stream()
                                        .filter(each -> (head.litPins(shown) & ChipPins.mask(each)) != 0)
                                        .map(each -> ((head.flashingPins(shown) & ChipPins.mask(each)) != 0
                                                        ? "flashing "
                                                        : "")
                                                + colour(each))
                                        .toList())))
                .orElse("No aspect lights this lamp. Have you tested it by hand?");
        checks.add(new Check(
                signal.name() + ": " + colour(pin) + " lamp",
                "module " + output.address() + ", output " + Check.Terminal.pins(List.of(pin)),
                question,
                aspect.map(shown -> new Output.Signal(signal.element(), shown)),
                aspect.stream()
                        .flatMap(shown -> Stream.concat(
                                stage(signal.output(), Codes.of(shown), "Waiting for the module to show " + shown + ".")
                                        .stream(),
                                stage(signal.input(), Codes.LAMP_LIT, "Waiting for the lamp to be proved lit.")
                                        .stream()))
                        .toList(),
                own(signal)));
    }

    private static String colour(Pin pin) {
        return switch (pin.role()) {
            case YELLOW -> "upper yellow";
            case YELLOW2 -> "lower yellow";
            default -> Wording.word(pin.role());
        };
    }

    private void addPoint(Wired point) {
        PointPosition first = point.kind() == ElementKind.DERAILER ? PointPosition.OFF : PointPosition.DIVERGING;
        String name = point.name();
        for (PointPosition position : List.of(first, first.opposite())) {
            add(
                    point,
                    name + ": " + position,
                    "Did " + name + " move, and does it lie " + position + "?",
                    point.output().map(any -> new Output.Point(point.element(), position)),
                    Stream.of(
                            stage(
                                    point.input(),
                                    Codes.of(position.opposite()),
                                    "To be seen to move, " + name + " must first be detected " + position.opposite()
                                            + ". Do that check, then this one again."),
                            stage(point.output(), Codes.of(position), "Waiting for the module to throw " + name + "."),
                            stage(
                                    point.input(),
                                    Codes.of(position),
                                    (point.output().isPresent()
                                                    ? "Waiting for " + name + " to be detected "
                                                    : "Set " + name + " by hand to ")
                                            + position + ".")));
        }
    }

    private void addCrossing(Wired crossing) {
        for (boolean closed : List.of(false, true)) {
            String state = closed ? "closed" : "open";
            int code = closed ? Codes.CROSSING_CLOSED : Codes.CROSSING_OPEN;
            add(
                    crossing,
                    crossing.name() + ": " + state,
                    "Is " + crossing.name() + " " + state + " to the road?",
                    crossing.output().map(any -> new Output.Crossing(crossing.element(), closed)),
                    Stream.of(
                            stage(crossing.output(), code, "Waiting for the module to drive " + crossing.name() + "."),
                            stage(
                                    crossing.input(),
                                    code,
                                    "Waiting for " + crossing.name() + " to report itself " + state + ".")));
        }
    }

    private void addConsent(Wired consent) {
        String neighbour = "the neighbour on line " + consent.element();
        add(
                consent,
                consent.name(),
                consent.output().isPresent()
                        ? "Does " + neighbour + " see the request?"
                        : "Was it " + neighbour + " who gave consent?",
                consent.output().map(any -> new Output.Consent(consent.element(), true)),
                Stream.of(
                        stage(consent.input(), Codes.CONSENT_NO, "Ask " + neighbour + " to take consent back first."),
                        stage(consent.output(), Codes.CONSENT_YES, "Waiting for the module to request consent."),
                        stage(consent.input(), Codes.CONSENT_YES, "Ask " + neighbour + " to give consent.")));
    }

    private void add(
            Wired wired, String title, String question, Optional<Output> output, Stream<Optional<Check.Stage>> stages) {
        checks.add(new Check(
                title,
                wired.terminals(),
                question,
                output,
                stages.flatMap(Optional::stream).toList(),
                own(wired)));
    }

    private static Optional<Check.Stage> stage(Optional<Check.Terminal> terminal, int code, String prompt) {
        return terminal.map(present -> new Check.Stage(present, code, prompt));
    }

    /** The members of a group signal may prove their lamps on one pin. */
    private Set<Check.Terminal> own(Wired wired) {
        return wired.input().stream()
                .flatMap(input -> terminals.stream()
                        .filter(other -> other.address() == input.address()
                                && other.register().direction() == Register.Direction.READ
                                && other.register()
                                        .pins()
                                        .equals(input.register().pins())))
                .collect(Collectors.toSet());
    }
}
