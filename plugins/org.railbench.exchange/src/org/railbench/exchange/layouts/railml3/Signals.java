package org.railbench.exchange.layouts.railml3;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.Lamp;

/** Reads the signals of railML 3. One mast may be a parent with a child for each thing that it shows. */
final class Signals {
    private static final String MOVEMENT = "isTrainMovementSignal";

    private Signals() {}

    static void read(Catalogue catalogue, NetElements elements, Survey survey) {
        List<Tag> signals = catalogue.things("signalsIS", "signalIS", "signals");
        Set<String> parents =
                signals.stream().map(signal -> signal.get("belongsToParent")).collect(Collectors.toSet());
        for (Tag signal : signals) {
            Role role = roleOf(signal.settle(), catalogue.controlsOf(signal));
            boolean onlyMast = role == Role.UNKNOWN
                    && signal.peek(MOVEMENT).isEmpty()
                    && catalogue.controlsOf(signal).isEmpty();
            if (!onlyMast || !parents.contains(signal.id())) {
                add(signal, role, catalogue, elements, survey);
            }
        }
    }

    private static void add(Tag signal, Role role, Catalogue catalogue, NetElements elements, Survey survey) {
        Optional<Tag> parent = catalogue.find(signal.get("belongsToParent"));
        Label own = catalogue.label(signal);
        boolean borrowsName = !own.isNamed() && role != Role.BOARD && !role.isDistant();
        Label label = parent.filter(mast -> borrowsName)
                .map(mast -> signal.label(catalogue.label(mast).name()))
                .orElse(own);
        Optional<NetElements.Place> place = Stream.concat(Stream.of(signal), parent.stream())
                .flatMap(tag -> elements.placeOf(tag).stream())
                .findFirst();
        String direction = place.map(NetElements.Place::direction).orElse("");
        if (direction.equals("normal") || direction.equals("reverse")) {
            List<Lamp> lamps = Catalogue.own(signal, Designators.LAMP).stream()
                    .map(lamp -> Catalogue.word(signal, Lamp.class, lamp))
                    .toList();
            place.get()
                    .stretch()
                    .marks()
                    .add(new Mark.Signal(label, place.get().at(), direction.equals("normal"), role, lamps));
        } else if (role == Role.BOARD) {
            survey.note(Topic.BOARD, label);
        } else {
            survey.note(place.isEmpty() ? Topic.NO_PLACE : Topic.NO_DIRECTION, label);
        }
    }

    private static Role roleOf(Tag signal, List<Tag> controls) {
        Optional<Role> stated = Stream.concat(
                        controls.stream().map(control -> control.get("function")),
                        signal.peek(MOVEMENT).stream().map(movement -> movement.get("type")))
                .map(Role::ofRailml)
                .filter(role -> role != Role.UNKNOWN)
                .min(Comparator.naturalOrder());
        boolean board = signal.peek(MOVEMENT).isEmpty()
                && controls.isEmpty()
                && signal.children().stream()
                        .anyMatch(part ->
                                part.name().startsWith("is") && !part.name().equals("isValid"));
        return stated.orElse(board ? Role.BOARD : Role.UNKNOWN);
    }
}
