package org.railbench.cegnet.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.unit.Assignment;
import org.railbench.cegnet.unit.Cabling;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.unit.UnitListener;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Member;

/** A car in a simulation: its unit while that works, and the vehicle's computer, which outlives the unit. */
public final class SimulatedCar {
    private final Car car;
    private final long mac;
    private final List<Assignment> assignments = new ArrayList<>();
    private Unit unit;
    private boolean cabActive;
    private int lastAddress = Addresses.UNNAMED;
    private Joint behind = Joint.OPEN;

    SimulatedCar(Car car, long mac) {
        this.car = car;
        this.mac = mac;
    }

    public String name() {
        return car.name();
    }

    public VehicleType type() {
        return car.type();
    }

    /** Empty while the unit is dead, and bypassed by its relays. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    public End front() {
        return car.reversed() ? End.B : End.A;
    }

    public Joint behind() {
        return behind;
    }

    public boolean isCabActive() {
        return cabActive;
    }

    /** How the others know, or last knew, this car. */
    Member member() {
        return new Member(unit == null ? lastAddress : unit.address(), mac);
    }

    void join(Joint joint) {
        behind = joint;
    }

    void switchOn(Cabling cabling, UnitListener listener, long now) {
        unit = new Unit(car.type().map(), mac, cabling, listener, now);
        unit.commandMaster(cabActive, now);
        writeValues(now);
    }

    void switchOff() {
        lastAddress = member().address();
        unit = null;
    }

    void activateCab(boolean active, long now) {
        cabActive = active;
        unit().ifPresent(working -> working.commandMaster(active, now));
    }

    void assign(List<Assignment> values, long now) {
        values.forEach(value -> assignments.removeIf(
                old -> old.use().equals(value.use()) && old.field().equals(value.field())));
        assignments.addAll(values);
        writeValues(now);
    }

    /** Fields that nobody has set count upwards, each from its own start, so that a wrong position shows. */
    void writeValues(long now) {
        if (unit == null) {
            return;
        }
        long count = now / Simulation.PATTERN_STEP + 7 * (mac & 0xFF);
        for (Message message : car.type().map().messages()) {
            for (Role role : Role.values()) {
                for (Field field : message.port(role).fields()) {
                    count += 3;
                    unit.write(new PortMap.Use(message, role), field, count % (field.maxRaw() + 1));
                }
            }
        }
        assignments.forEach(assignment -> assignment.applyTo(unit));
    }
}
