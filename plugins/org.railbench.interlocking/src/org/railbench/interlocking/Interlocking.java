package org.railbench.interlocking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.internal.Core;
import org.railbench.interlocking.internal.Parts;
import org.railbench.interlocking.internal.Routes;

/**
 * The logic of one station. It has no threads, clock or I/O: the same steps always give the same outputs.
 * {@link StationRunner} connects it to a field. It is not safe for use by several threads.
 *
 * <p>A query about a name that the station does not have throws {@link IllegalArgumentException}.
 */
public final class Interlocking {
    private final Station station;
    private final Core core;
    private final Parts parts;
    private final Routes routes;

    public Interlocking(Station station) {
        this.station = station;
        core = new Core(station);
        parts = core.parts();
        routes = core.routes();
    }

    public Station station() {
        return station;
    }

    /**
     * Takes in what the field reports and then the commands, in order.
     *
     * @param now never earlier than in the step before
     * @return empty if nothing came in and no timer ran out; such a call changes nothing
     */
    public Optional<Step> step(Duration now, List<Reading> readings, List<Command> commands) {
        return core.step(now, readings, commands);
    }

    /** The outputs that leave the field safe: every signal at stop, and every level crossing closed. */
    public List<Output> safeOutputs() {
        List<Output> outputs = new ArrayList<>();
        station.infrastructure()
                .signals()
                .forEach(signal -> outputs.add(
                        new Output.Signal(signal.name(), signal.type().restingAspect())));
        station.infrastructure()
                .levelCrossings()
                .forEach(crossing -> outputs.add(new Output.Crossing(crossing.name(), true)));
        return outputs;
    }

    public SectionState section(String name) {
        return parts.sections().state(name, parts.locks().holderOf(name));
    }

    public PointState point(String name) {
        return parts.points().state(name, parts.locks().isLocked(name));
    }

    /** The aspect that the signal is told to show. */
    public Aspect aspect(String signal) {
        return parts.signals().commanded(signal);
    }

    /** The aspect that it was last read back to show; empty if that is unknown. */
    public Optional<Aspect> confirmedAspect(String signal) {
        return parts.signals().confirmed(signal);
    }

    /** Whether a level crossing reports itself closed; empty while it moves or is unknown. */
    public Optional<Boolean> isClosed(String levelCrossing) {
        return parts.crossings().reported(levelCrossing);
    }

    public boolean holdsConsent(String line) {
        return parts.consents().isHeld(line);
    }

    /** A route that is set and queued again has the state of the set one. */
    public RouteState route(String id) {
        return routes.stateOf(id);
    }

    /** The ids of the routes that hold locks, oldest first. */
    public List<String> setRoutes() {
        return parts.locks().active().stream()
                .map(active -> active.route().id())
                .toList();
    }

    /** The ids of the waiting requests, oldest first. */
    public List<String> queue() {
        return routes.queued();
    }

    /** Why a route is not set, not clear or not yet released; empty if nothing holds it. */
    public Optional<String> whyWaiting(String id) {
        return routes.whyWaiting(id);
    }
}
