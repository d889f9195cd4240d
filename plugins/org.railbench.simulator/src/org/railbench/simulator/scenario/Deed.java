package org.railbench.simulator.scenario;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import org.railbench.interlocking.PointPosition;
import org.railbench.simulator.Field;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.bus.ModuleFault;
import org.railbench.simulator.world.World;

/** What can be done to a simulated field. */
public enum Deed {
    PLACE,
    DRIVE,
    HALT,
    REVERSE,
    REMOVE,
    OCCUPY,
    VACATE,
    BREAK,
    REPAIR_SECTION,
    STICK,
    REPAIR_POINT,
    CRANK,
    SILENCE,
    GARBLE,
    DELAY,
    RESTART,
    REPAIR_MODULE;

    /** Returns why not, if it cannot be done. */
    public Optional<String> doIn(Field field, String subject, String value) {
        World world = field.world();
        if (EnumSet.range(DRIVE, REMOVE).contains(this) && !world.hasTrain(subject)) {
            return Optional.of("there is no train " + subject + " in the station");
        }
        switch (this) {
            case PLACE -> {
                return world.place(subject, value);
            }
            case DRIVE, HALT -> world.setDriven(subject, this == DRIVE);
            case REVERSE -> world.reverse(subject);
            case REMOVE -> world.remove(subject);
            case OCCUPY, VACATE -> world.setObstructed(subject, this == OCCUPY);
            case BREAK, REPAIR_SECTION -> world.setBroken(subject, this == BREAK);
            case STICK, REPAIR_POINT -> world.setStuck(subject, this == STICK);
            case CRANK -> world.crank(subject, PointPosition.valueOf(value.toUpperCase(Locale.ROOT)));
            default -> doTo(field.modules().orElseThrow(), Integer.parseInt(subject));
        }
        return Optional.empty();
    }

    private void doTo(FaultyModules modules, int address) {
        switch (this) {
            case SILENCE -> modules.setFault(address, ModuleFault.SILENT);
            case GARBLE -> modules.setFault(address, ModuleFault.GARBAGE);
            case DELAY -> modules.setFault(address, ModuleFault.DELAY);
            case RESTART -> modules.powerCycle(address);
            default -> modules.setFault(address, ModuleFault.NONE);
        }
    }
}
