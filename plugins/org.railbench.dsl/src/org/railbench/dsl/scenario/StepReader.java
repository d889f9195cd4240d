package org.railbench.dsl.scenario;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.ScenarioStep;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.scenario.Observable;
import org.railbench.station.StationCheck;

/** Turns the steps of a scenario into actions, and checks their names against the station. */
public final class StepReader {
    private static final BigDecimal LONGEST_WAIT_MILLIS =
            BigDecimal.valueOf(Duration.ofDays(1).toMillis());

    private final Map<String, Set<String>> namesByKind = new HashMap<>();
    private final Set<String> derailers;
    private final Set<String> trains = new LinkedHashSet<>();
    private Reporter reporter;
    private ScenarioStep step;

    public StepReader(Station station) {
        Infrastructure infrastructure = station.infrastructure();
        Function<Set<ElementKind>, Stream<String>> elements = kinds -> infrastructure.elements().stream()
                .filter(element -> kinds.contains(element.kind()))
                .map(TrackElement::name);
        add("route", station.routes().stream().map(Route::id));
        add("section", infrastructure.sections().stream());
        add("signal", infrastructure.signals().stream().map(Signal::name));
        add("point", elements.apply(Set.of(ElementKind.POINT, ElementKind.SLIP, ElementKind.DERAILER)));
        add("line", elements.apply(Set.of(ElementKind.LINE)));
        add(
                "signal or buffer",
                Stream.concat(namesByKind.get("signal").stream(), elements.apply(Set.of(ElementKind.BUFFER))));
        add("level crossing", infrastructure.levelCrossings().stream().map(LevelCrossing::name));
        add("module", infrastructure.wiring().modules().stream().map(module -> String.valueOf(module.address())));
        namesByKind.put("train", trains);
        derailers = elements.apply(Set.of(ElementKind.DERAILER)).collect(Collectors.toSet());
    }

    private void add(String kind, Stream<String> names) {
        namesByKind.put(kind, names.collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** The action must not be used if an error was reported. Steps come in order, since they introduce trains. */
    public Action read(ScenarioStep next, Reporter findings) {
        step = next;
        reporter = findings;
        return switch (step.getVerb()) {
            case "wait", "expect" -> step.getTopic() == null ? new Action.Wait(time()) : expectation();
            case "train" -> {
                trains.add(step.getSubject());
                yield new Action.Stage(
                        Deed.PLACE, step.getSubject(), known("signal", step.getValue(), Literals.SCENARIO_STEP__VALUE));
            }
            case "drive", "halt", "reverse", "remove" -> stage(step.getVerb(), "train");
            case "occupy", "vacate", "break" -> stage(step.getVerb(), "section");
            case "stick" -> stage(step.getVerb(), "point");
            case "crank" ->
                new Action.Stage(Deed.CRANK, subject("point"), position().toString());
            case "silence", "garble", "delay", "restart" -> stage(step.getVerb(), "module");
            case "repair" -> stage("repair_" + step.getTopic(), step.getTopic());
            default -> new Action.Operate(command());
        };
    }

    private Command command() {
        return switch (step.getVerb()) {
            case "request" -> new Command.RequestRoute(subject("route"));
            case "cancel" -> new Command.CancelRoute(subject("route"));
            case "release" -> new Command.EmergencyRelease(subject("route"));
            case "throw" ->
                step.isEmergency()
                        ? new Command.EmergencyThrow(subject("point"), position())
                        : new Command.ThrowPoint(subject("point"), position());
            case "confirm" -> new Command.Confirm();
            case "clear" -> new Command.ClearQueue();
            case "calling" -> new Command.CallingOn(subject("signal"), "on".equals(step.getValue()));
            case "take", "give" -> new Command.Consent(subject("line"), "take".equals(step.getVerb()));
            case "close", "reopen" -> new Command.Closure(subject("section"), "close".equals(step.getVerb()));
            default -> new Command.TrainNumber(subject("section"), Optional.ofNullable(step.getValue()));
        };
    }

    private Action stage(String deed, String kind) {
        return new Action.Stage(Deed.valueOf(deed.toUpperCase(Locale.ROOT)), subject(kind), "");
    }

    private Action expectation() {
        return switch (step.getTopic()) {
            case "refusal" -> new Action.ExpectRefusal(step.getValue());
            case "signal" -> expect(Observable.SIGNAL, "signal");
            case "section" -> expect(Observable.SECTION, "section");
            case "point", "slip", "derailer" -> expect(Observable.POINT, "point");
            case "consent" -> expect(Observable.CONSENT, "line");
            case "number" -> expect(Observable.NUMBER, "section");
            case "level" -> expect(Observable.LEVEL_CROSSING, "level crossing");
            case "route" -> expect("is".equals(step.getRelation()) ? Observable.ROUTE : Observable.WAITING, "route");
            default -> expect("is".equals(step.getRelation()) ? Observable.TRAIN : Observable.TRAIN_PLACE, "train");
        };
    }

    private Action expect(Observable observable, String kind) {
        String state = step.getValue();
        List<String> states = observable.states();
        if (observable == Observable.TRAIN_PLACE) {
            known("signal or buffer", state, Literals.SCENARIO_STEP__VALUE);
        } else if (!states.isEmpty() && !states.contains(state)) {
            String suggestion = Spelling.didYouMean(state, states);
            reporter.report(
                    ScenarioCheck.UNKNOWN_STATE,
                    step,
                    Literals.SCENARIO_STEP__VALUE,
                    "A %s cannot be %s.%s"
                            .formatted(
                                    step.getTopic().equals("consent") ? "consent" : kind,
                                    state,
                                    suggestion.isEmpty()
                                            ? " Its states are: " + Wording.commas(quotedWhereNeeded(states))
                                            : suggestion));
        }
        return new Action.Expect(observable, subject(kind), state, "wait".equals(step.getVerb()));
    }

    private static List<String> quotedWhereNeeded(List<String> states) {
        return states.stream()
                .map(state -> state.matches(".*[ -].*") ? '"' + state + '"' : state)
                .toList();
    }

    private Duration time() {
        BigDecimal millis =
                new BigDecimal(step.getValue().replace(" ", "")).movePointRight("s".equals(step.getUnit()) ? 3 : 0);
        if (millis.compareTo(LONGEST_WAIT_MILLIS) > 0) {
            reporter.report(
                    CommonCheck.BAD_VALUE,
                    step,
                    Literals.SCENARIO_STEP__VALUE,
                    "A wait can last a day at most, which is 86400 s.");
        }
        return Duration.ofMillis(millis.min(LONGEST_WAIT_MILLIS).longValue());
    }

    private PointPosition position() {
        PointPosition position = PointPosition.valueOf(step.getValue().toUpperCase(Locale.ROOT));
        boolean derailer = derailers.contains(step.getSubject());
        if (derailer != (position == PointPosition.ON || position == PointPosition.OFF)
                && namesByKind.get("point").contains(step.getSubject())) {
            reporter.report(
                    StationCheck.WRONG_POSITION_WORD,
                    step,
                    Literals.SCENARIO_STEP__VALUE,
                    "%s can be %s.".formatted(step.getSubject(), derailer ? "on or off" : "straight or diverging"));
        }
        return position;
    }

    private String subject(String kind) {
        return known(kind, step.getSubject(), Literals.SCENARIO_STEP__SUBJECT);
    }

    private String known(String kind, String name, EStructuralFeature feature) {
        Set<String> names = namesByKind.get(kind);
        if (!names.contains(name)) {
            String suggestion = Spelling.didYouMean(name, names);
            reporter.report(
                    CommonCheck.UNKNOWN_NAME,
                    step,
                    feature,
                    "There is no %s %s.%s"
                            .formatted(
                                    kind,
                                    name,
                                    suggestion.isEmpty() && "train".equals(kind)
                                            ? " Place it first, with: train NAME at SIGNAL"
                                            : suggestion));
        }
        return name;
    }
}
