package org.railbench.ui.monitor.drawing;

import java.util.Map;
import java.util.Optional;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.InterlockingState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Aspect;

/**
 * As much of a snapshot as is drawn.
 *
 * @param commanded what the signals are told to show; empty unless an interlocking runs here
 */
public record PanelState(FieldState field, Map<String, Aspect> commanded) {

    public static final PanelState UNKNOWN = new PanelState(FieldState.UNKNOWN, Map.of());

    public static PanelState of(Snapshot snapshot) {
        return new PanelState(
                snapshot.field(),
                snapshot.interlocking().map(InterlockingState::commanded).orElse(Map.of()));
    }

    /** An aspect that has not been read back yet, though the lamps may show it already. */
    Optional<Aspect> awaited(String signal) {
        return field.aspect(signal)
                .flatMap(shown -> Optional.ofNullable(commanded.get(signal)).filter(told -> told != shown));
    }
}
