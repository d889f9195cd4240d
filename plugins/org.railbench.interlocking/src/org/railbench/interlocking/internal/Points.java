package org.railbench.interlocking.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.PointState;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.TrackElement;

/** All points, slips and derailers. */
public final class Points {
    private final Map<String, PointMachine> machines = new HashMap<>();
    private final Set<PointMachine> moving = new LinkedHashSet<>();

    Points(Plan plan, Effects effects) {
        boolean wired = !plan.infrastructure().wiring().modules().isEmpty();
        Set<String> withInput = plan.withInput(ElementKind.POINT, ElementKind.SLIP, ElementKind.DERAILER);
        for (TrackElement element : plan.movables()) {
            boolean detected = !wired || withInput.contains(element.name());
            machines.put(element.name(), new PointMachine(element, detected, plan.timers(), effects));
        }
    }

    public PointState state(String point, boolean locked) {
        PointMachine machine = get(point);
        return new PointState(machine.position(), machine.isDetected(), machine.isMoving(), locked);
    }

    public void settle() {
        moving.forEach(PointMachine::settle);
        moving.removeIf(machine -> !machine.isMoving());
    }

    void read(Reading.Point reading) {
        get(reading.name()).read(reading);
    }

    PointMachine get(String point) {
        return Plan.lookUp(machines, "point", point);
    }

    /** A self-returning point lies right in its normal position, also for a train that will trail it. */
    boolean lies(PointSetting setting) {
        PointMachine machine = get(setting.point());
        return machine.position().equals(machine.normalPosition().or(() -> Optional.of(setting.position())));
    }

    boolean needsThrow(PointSetting setting) {
        return !lies(setting) && !get(setting.point()).isMovingTo(setting.position());
    }

    /** Throws those that need it. The caller has made sure that they may move. */
    void set(List<PointSetting> settings) {
        for (PointSetting setting : settings) {
            PointMachine machine = get(setting.point());
            if (needsThrow(setting)) {
                machine.drive(setting.position());
                moving.add(machine);
            }
        }
    }

    void transfer(StateTransfer state) {
        moving.clear();
        for (PointMachine machine : machines.values()) {
            machine.transfer(state);
            if (machine.isMoving()) {
                moving.add(machine);
            }
        }
    }
}
