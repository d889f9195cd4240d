package org.railbench.commissioning.state;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Output;

/**
 * All that is known of a station at one moment.
 *
 * @param at on simulated modules, by the simulation's clock
 * @param problem why data do not come, or why the connection has ended, as a sentence
 * @param interlocking present while an interlocking runs here
 * @param simulation present on simulated modules
 * @param modules by address: those of the project, and any others that have answered
 */
public record Snapshot(
        Instant at,
        Link link,
        Optional<String> problem,
        FieldState field,
        Optional<InterlockingState> interlocking,
        Optional<SimulationState> simulation,
        List<ModuleStatus> modules) {

    /** Whether data come. */
    public enum Link {
        /** Every module answers. */
        LIVE,
        /** Some do. */
        PARTIAL,
        NO_DATA,
        CLOSED
    }

    public Snapshot {
        modules = List.copyOf(modules);
    }

    /** The same station with nothing known of it. */
    public Snapshot unknown(Link why, Optional<String> sentence) {
        return new Snapshot(
                at,
                why,
                sentence,
                FieldState.UNKNOWN,
                Optional.empty(),
                why == Link.CLOSED ? Optional.empty() : simulation,
                modules.stream().map(ModuleStatus::unknown).toList());
    }

    /** With the field as that interlocking sees it, and with its routes. */
    public Snapshot seenBy(Interlocking running) {
        return new Snapshot(
                at,
                link,
                problem,
                FieldState.of(running),
                Optional.of(InterlockingState.of(running)),
                simulation,
                modules);
    }

    /** With a signal that a wiring test drives past the interlocking. */
    public Snapshot commanding(Output.Signal signal) {
        return new Snapshot(
                at, link, problem, field, interlocking.map(state -> state.commanding(signal)), simulation, modules);
    }

    public Snapshot with(Optional<SimulationState> staged) {
        return new Snapshot(at, link, problem, field, interlocking, staged, modules);
    }
}
