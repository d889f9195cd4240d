package org.railbench.cegnet.status;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;
import org.railbench.model.diagnostics.Wording;

/**
 * What is known of one car.
 *
 * @param state empty if the unit is dead
 * @param silent whether a receiver has an outage of one of its messages
 * @param front the end that points to the front; empty if that is not known
 * @param links the state of the interface at each end
 */
public record CarStatus(
        String name,
        Optional<UnitState> state,
        int address,
        Orientation orientation,
        boolean silent,
        Optional<End> front,
        Map<End, LinkState> links,
        List<Reading> readings) {
    public static final Map<End, LinkState> LINKS_UNKNOWN = Map.of(End.A, LinkState.UNKNOWN, End.B, LinkState.UNKNOWN);

    public Optional<Role> role() {
        return state.flatMap(UnitState::role);
    }

    /** The state in a word or two. */
    public String stateText() {
        return state.map(UnitState::title).orElse("Bypassed") + (silent ? ", outage" : "");
    }

    public String addressText() {
        return state.isPresent() ? Addresses.text(address) : "-";
    }

    public boolean isMaster() {
        return state.equals(Optional.of(UnitState.MASTER));
    }

    /** A sentence or two on how these cars stand. */
    public static String summary(List<CarStatus> cars) {
        List<String> masters = names(cars, CarStatus::isMaster);
        if (masters.isEmpty()) {
            return "No car is master.";
        }
        List<String> silent = names(cars, CarStatus::silent);
        return Wording.and(masters) + (masters.size() == 1 ? " is master, with " : " are masters, with ")
                + Wording.count(
                        names(cars, car -> car.role().equals(Optional.of(Role.SLAVE)))
                                .size(),
                        "slave") + "."
                + (silent.isEmpty() ? "" : " Outage of " + Wording.and(silent) + ".");
    }

    private static List<String> names(List<CarStatus> cars, Predicate<CarStatus> wanted) {
        return cars.stream().filter(wanted).map(CarStatus::name).toList();
    }
}
