package org.railbench.ui.monitor.panel;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.commissioning.state.SimulationState;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.PointPosition;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;

/** Offers the trains and faults that can be put into a simulated field. */
record SimulationChoices(Operator operator, Plan plan, SimulationState staged) {

    private static final int FIRST_TRAIN = 1001;

    void addFor(Key key, Choices choices) {
        Optional<String> section = StateWords.sectionOf(plan, key);
        infrastructure().signals().stream()
                .filter(signal ->
                        key.equals(new Key(ElementKind.SIGNAL, signal.name())) || key.equals(Key.of(signal.at())))
                .forEach(signal -> choices.add(
                        "Put a train at " + signal.name() + "...",
                        () -> operator.askToPlaceTrain(
                                signal.name(), plan.sectionOf(Key.of(signal.at())), freeNumber())));
        staged.trains().stream()
                .filter(train -> section.equals(Optional.of(train.section())))
                .forEach(train -> train(train, choices));
        List<Integer> modules = modulesOf(key, section);
        if (section.isPresent() || !modules.isEmpty()) {
            Choices faults = choices.submenu("Simulate a fault");
            section.ifPresent(name -> sectionFaults(name, faults));
            faults.group(group -> pointFaults(key, group));
            modules.forEach(address -> faults.group(group -> moduleFaults(String.valueOf(address), group)));
        }
    }

    /** For the ground, so that no train or fault can be out of reach. */
    void addForAll(Choices choices) {
        staged.trains().forEach(train -> train(train, choices));
        staged.faults().forEach(fault -> repair(fault.deed(), fault.subject(), choices));
    }

    private void train(SimulationState.Train train, Choices choices) {
        Choices deeds = choices.submenu(
                "Train " + train.name() + ", " + (train.moving() ? "moving" : "standing") + " in " + train.section());
        offer(deeds, "Drive", Deed.DRIVE, train.name());
        offer(deeds, "Halt", Deed.HALT, train.name());
        offer(deeds, "Reverse", Deed.REVERSE, train.name());
        offer(deeds, "Remove", Deed.REMOVE, train.name());
    }

    private void sectionFaults(String section, Choices choices) {
        toggle(choices, "Occupy section " + section, Deed.OCCUPY, section);
        toggle(choices, "Break track circuit " + section, Deed.BREAK, section);
    }

    private void pointFaults(Key key, Choices choices) {
        List<PointPosition> positions =
                switch (key.kind()) {
                    case POINT, SLIP -> List.of(PointPosition.STRAIGHT, PointPosition.DIVERGING);
                    case DERAILER -> List.of(PointPosition.ON, PointPosition.OFF);
                    default -> List.of();
                };
        if (!positions.isEmpty()) {
            toggle(choices, "Stick point " + key.name(), Deed.STICK, key.name());
        }
        positions.forEach(position -> choices.add(
                "Crank by hand to " + position, () -> operator.stage(Deed.CRANK, key.name(), position.toString())));
    }

    private void moduleFaults(String address, Choices choices) {
        toggle(choices, "Silence module " + address, Deed.SILENCE, address);
        toggle(choices, "Garble module " + address, Deed.GARBLE, address);
        toggle(choices, "Delay module " + address, Deed.DELAY, address);
        offer(choices, "Restart module " + address, Deed.RESTART, address);
    }

    private void toggle(Choices choices, String words, Deed fault, String subject) {
        if (staged.faults().contains(new Action.Stage(fault, subject, ""))) {
            repair(fault, subject, choices);
        } else {
            offer(choices, words, fault, subject);
        }
    }

    private void repair(Deed fault, String subject, Choices choices) {
        switch (fault) {
            case OCCUPY -> offer(choices, "Vacate section " + subject, Deed.VACATE, subject);
            case BREAK -> offer(choices, "Repair track circuit " + subject, Deed.REPAIR_SECTION, subject);
            case STICK -> offer(choices, "Repair point " + subject, Deed.REPAIR_POINT, subject);
            default -> offer(choices, "Repair module " + subject, Deed.REPAIR_MODULE, subject);
        }
    }

    private void offer(Choices choices, String words, Deed deed, String subject) {
        choices.add(words, () -> operator.stage(deed, subject, ""));
    }

    /** Those that the thing or its section is wired to. */
    private List<Integer> modulesOf(Key key, Optional<String> section) {
        Set<Key> wired = new HashSet<>(List.of(key));
        section.ifPresent(name -> wired.add(new Key(ElementKind.SECTION, name)));
        if (key.kind() == ElementKind.LINE) {
            wired.add(new Key(ElementKind.CONSENT, key.name()));
        }
        return infrastructure().wiring().modules().stream()
                .filter(module -> module.registers().stream()
                        .anyMatch(register -> wired.contains(new Key(register.kind(), register.element()))))
                .map(FieldModule::address)
                .toList();
    }

    private String freeNumber() {
        Set<String> taken =
                staged.trains().stream().map(SimulationState.Train::name).collect(Collectors.toSet());
        return Stream.iterate(FIRST_TRAIN, number -> number + 1)
                .map(String::valueOf)
                .filter(number -> !taken.contains(number))
                .findFirst()
                .orElseThrow();
    }

    private Infrastructure infrastructure() {
        return operator.connection().station().infrastructure();
    }
}
