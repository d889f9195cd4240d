package org.railbench.cegnet.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringTokenizer;
import org.railbench.cegnet.check.MapDifference;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.wire.Frame;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;

/** Carries out events written as words, such as {@code fail 2}, for the command line and the IDE alike. */
public final class Events {
    /** Each event as it is written; words in brackets may be left out. */
    public static final List<String> FORMS = List.of(
            "couple [TYPE] [reversed] [front]",
            "uncouple CAR",
            "cut CAR",
            "join CAR",
            "cab CAR",
            "master CAR",
            "withdraw CAR",
            "cancel CAR",
            "fail CAR",
            "recover CAR",
            "lose MESSAGE [COUNT]",
            "damage MESSAGE [COUNT]",
            "set CAR FIELD VALUE");

    private final Simulation simulation;
    private final List<VehicleType> types;

    /** New cars can be of these types. */
    public Events(Simulation simulation, List<VehicleType> types) {
        this.simulation = simulation;
        this.types = types;
    }

    /**
     * Lets an event happen now.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public void apply(String event) {
        apply(words(event));
    }

    /** Splits at spaces, but for those within double quotes. Gives at least one word, which may be empty. */
    public static List<String> words(String line) {
        List<String> words = new StringTokenizer(line).setQuoteChar('"').getTokenList();
        return words.isEmpty() ? List.of("") : words;
    }

    /** The same for an event that is already split into words, so that names may hold spaces. */
    public void apply(List<String> event) {
        String verb = event.get(0);
        List<String> words = event.subList(1, event.size());
        checkForm(verb, words.size());
        Runnable deed =
                switch (verb) {
                    case "couple" -> coupling(words);
                    case "lose", "damage" -> fault(verb, words);
                    default -> onCar(verb, simulation.car(words.get(0)), words);
                };
        simulation.note(String.join(" ", event));
        deed.run();
    }

    private static void checkForm(String verb, int given) {
        List<String> verbs = FORMS.stream().map(form -> form.split(" ")[0]).toList();
        if (!verbs.contains(verb)) {
            throw new IllegalArgumentException("There is no event '" + verb + "'. The events are "
                    + Wording.commas(verbs) + "." + Spelling.didYouMean(verb, verbs));
        }
        String form = FORMS.get(verbs.indexOf(verb));
        int most = form.split(" ").length - 1;
        if (given > most
                || given < most - form.chars().filter(sign -> sign == '[').count()) {
            throw new IllegalArgumentException("Write it as: " + form + ".");
        }
    }

    private Runnable onCar(String verb, SimulatedCar car, List<String> words) {
        return switch (verb) {
            case "uncouple" -> () -> simulation.join(car, Joint.OPEN);
            case "cut" -> () -> simulation.join(car, Joint.CUT);
            case "join" -> () -> simulation.join(car, Joint.COUPLED);
            case "cab" -> () -> simulation.cars().forEach(any -> simulation.activateCab(any, any == car));
            case "master", "withdraw" -> () -> simulation.activateCab(car, verb.equals("master"));
            case "cancel" -> () -> car.unit().ifPresent(unit -> unit.cancel(simulation.now()));
            case "fail" -> () -> simulation.fail(car);
            case "recover" -> () -> simulation.switchOn(car);
            default -> {
                List<Assignment> values = Assignment.parse(car.type().map(), words.get(1), words.get(2));
                yield () -> simulation.assign(car, values);
            }
        };
    }

    private Runnable coupling(List<String> words) {
        List<String> rest = new ArrayList<>(words);
        boolean reversed = rest.remove("reversed");
        boolean front = rest.remove("front");
        if (rest.size() > 1) {
            throw new IllegalArgumentException("Write it as: " + FORMS.get(0) + ".");
        }
        List<SimulatedCar> cars = simulation.cars();
        VehicleType type =
                rest.isEmpty() ? cars.get(front ? 0 : cars.size() - 1).type() : type(rest.get(0));
        String name = IntStream.iterate(cars.size() + 1, number -> number + 1)
                .mapToObj(number -> "car" + number)
                .filter(free -> cars.stream().noneMatch(car -> car.name().equals(free)))
                .findFirst()
                .orElseThrow();
        VehicleType beside = cars.get(front ? 0 : cars.size() - 1).type();
        if (type.megabits() != beside.megabits()) {
            throw new IllegalArgumentException(
                    "A car of type %s runs at %d Mbit/s and its neighbour at %d, so they would have no link."
                            .formatted(type.name(), type.megabits(), beside.megabits()));
        }
        return () -> {
            simulation.couple(new Car(name, type, reversed), front);
            // Units compare only their versions, so such a consist may form and then misread every field.
            MapDifference.between(beside, type)
                    .ifPresent(difference -> simulation.note(
                            "warning: these cars must not run coupled, as their maps disagree: " + difference));
        };
    }

    private VehicleType type(String name) {
        return types.stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no vehicle type " + name
                        + ". A new car can be "
                        + Wording.or(types.stream().map(VehicleType::name).toList())
                        + "; to couple a car again, write: join CAR."));
    }

    private Runnable fault(String verb, List<String> words) {
        String count = words.size() > 1 ? words.get(1) : "1";
        if (!count.matches("[1-9]\\d{0,5}")) {
            throw new IllegalArgumentException("The count must be a number from 1 to 999999, not " + count + ".");
        }
        int port = port(words.get(0));
        Predicate<Frame> victim = frame -> frame.port() == port;
        return verb.equals("lose")
                ? () -> simulation.lose(victim, Integer.parseInt(count))
                : () -> simulation.damage(victim, Integer.parseInt(count));
    }

    /** A control message goes by its number; an application message by its name, for the master's, or by its port. */
    private int port(String name) {
        Map<String, Integer> ports = new LinkedHashMap<>();
        List<Message> messages = simulation.cars().get(0).type().map().messages();
        messages.forEach(message -> ports.put(message.name(), message.master().number()));
        Stream.of(ControlKind.values()).forEach(kind -> ports.put(String.valueOf(kind.number()), kind.port()));
        messages.stream()
                .flatMap(message -> Stream.of(message.master(), message.slave()))
                .forEach(port -> ports.put(Protocol.portText(port.number()), port.number()));
        String key = name.matches("(?i)0x\\p{XDigit}{4}") ? Protocol.portText(Integer.decode(name)) : name;
        if (!ports.containsKey(key)) {
            throw new IllegalArgumentException(
                    "There is no message " + name + ". Give one of " + Wording.commas(ports.keySet()) + ".");
        }
        return ports.get(key);
    }
}
