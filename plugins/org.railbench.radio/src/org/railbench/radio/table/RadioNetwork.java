package org.railbench.radio.table;

import java.util.List;
import java.util.Optional;

/** A simplex network in the 150 MHz band. */
public record RadioNetwork(String name, List<Channel> channels, List<BaseStation> bases, List<TerminalType> types) {
    public RadioNetwork {
        channels = List.copyOf(channels);
        bases = List.copyOf(bases);
        types = List.copyOf(types);
    }

    /** Several, if they listen on different channels. */
    public List<BaseStation> basesAt(BaseAddress address) {
        return bases.stream().filter(base -> base.address().equals(address)).toList();
    }

    public Optional<TerminalType> type(TypeCode code) {
        return types.stream().filter(type -> type.code().equals(code)).findFirst();
    }
}
