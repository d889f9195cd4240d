package org.railbench.interlocking;

import java.util.List;
import java.util.Optional;

/**
 * A signal and its place.
 *
 * @param at the end by which a train leaves an element as it passes the signal
 * @param lamps as declared or wired; empty if neither
 * @param announces for a distant signal, the main signal ahead if there is exactly one
 */
public record Signal(
        String name, SignalType type, ElementEnd at, List<Lamp> lamps, boolean repeater, Optional<String> announces) {
    public Signal {
        lamps = List.copyOf(lamps);
    }
}
