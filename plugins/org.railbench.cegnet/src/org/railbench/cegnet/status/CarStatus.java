package org.railbench.cegnet.status;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.config.UnitState;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;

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
}
