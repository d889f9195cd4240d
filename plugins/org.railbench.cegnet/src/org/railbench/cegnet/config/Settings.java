package org.railbench.cegnet.config;

import java.nio.ByteOrder;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What CegNet's publications leave open. All units of a consist must agree on it.
 *
 * @param protocolVersion 0 to 65,535
 * @param stateNumbers the number by which a cancellation names each state; a state left out has its default
 */
public record Settings(
        ByteOrder byteOrder,
        Checksum checksum,
        int protocolVersion,
        Timeouts timeouts,
        Map<UnitState, Integer> stateNumbers) {
    public static final Settings DEFAULT =
            new Settings(ByteOrder.BIG_ENDIAN, Checksum.CRC16, 1, Timeouts.DEFAULT, Map.of());

    public Settings {
        Map<UnitState, Integer> all = new EnumMap<>(UnitState.class);
        for (UnitState state : UnitState.values()) {
            all.put(state, stateNumbers.getOrDefault(state, state.ordinal()));
        }
        stateNumbers = Collections.unmodifiableMap(all);
    }

    public int number(UnitState state) {
        return stateNumbers.get(state);
    }

    public Optional<UnitState> state(int number) {
        return Stream.of(UnitState.values())
                .filter(state -> number(state) == number)
                .findFirst();
    }
}
