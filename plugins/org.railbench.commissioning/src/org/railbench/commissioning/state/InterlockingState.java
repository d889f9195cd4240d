package org.railbench.commissioning.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.RouteState;
import org.railbench.interlocking.Signal;

/**
 * What an interlocking is doing.
 *
 * @param routes those that hold locks, oldest first
 * @param queue the waiting requests, oldest first
 * @param commanded the aspect that each signal is told to show
 */
public record InterlockingState(List<RouteStatus> routes, List<RouteStatus> queue, Map<String, Aspect> commanded) {
    /** @param why why the route is not set, not clear or not yet released */
    public record RouteStatus(String id, RouteState state, Optional<String> why) {}

    public InterlockingState {
        routes = List.copyOf(routes);
        queue = List.copyOf(queue);
        commanded = Map.copyOf(commanded);
    }

    /** With a signal that a wiring test drives past the interlocking. */
    public InterlockingState commanding(Output.Signal signal) {
        Map<String, Aspect> told = new HashMap<>(commanded);
        told.put(signal.name(), signal.aspect());
        return new InterlockingState(routes, queue, told);
    }

    public static InterlockingState of(Interlocking interlocking) {
        List<String> queue = interlocking.queue();
        return new InterlockingState(
                interlocking.setRoutes().stream()
                        // Of a route that is queued again, the interlocking tells why the new request waits.
                        .map(id -> new RouteStatus(
                                id,
                                interlocking.route(id),
                                queue.contains(id) ? Optional.empty() : interlocking.whyWaiting(id)))
                        .toList(),
                queue.stream()
                        .map(id -> new RouteStatus(id, RouteState.QUEUED, interlocking.whyWaiting(id)))
                        .toList(),
                interlocking.station().infrastructure().signals().stream()
                        .collect(Collectors.toMap(Signal::name, signal -> interlocking.aspect(signal.name()))));
    }
}
