package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;

/** All the logic of a station. The running interlocking and the proof of its safety both step this class. */
public final class Core {
    private final Parts parts;
    private final Routes routes;
    private final Operator operator;

    public Core(Station station) {
        parts = new Parts(station);
        routes = new Routes(parts);
        operator = new Operator(parts, routes);
    }

    public Parts parts() {
        return parts;
    }

    public Routes routes() {
        return routes;
    }

    /** Empty if nothing came in and no timer ran out. */
    public Optional<Step> step(Duration now, List<Reading> readings, List<Command> commands) {
        Effects effects = parts.effects();
        if (readings.isEmpty() && commands.isEmpty() && !effects.isDue(now)) {
            return Optional.empty();
        }
        effects.begin(now);
        parts.points().settle();
        for (Reading reading : readings) {
            parts.read(reading);
            // A section may be occupied and free again within one list, and the routes must see both.
            routes.supervise();
        }
        routes.supervise();
        commands.forEach(operator::obey);
        routes.release();
        parts.consents().update();
        operator.finishThrows();
        routes.setQueued();
        parts.crossings().update(routes.crossingsNeeded());
        routes.clearSignals();
        parts.signals().show(routes.cleared());
        return Optional.of(effects.finish(readings, commands));
    }

    /** Saves or restores all that later outputs depend on. Train numbers and the wording of reasons are left out. */
    public void transfer(StateTransfer state) {
        parts.effects().wake();
        parts.sections().transfer(state);
        parts.points().transfer(state);
        parts.signals().transfer(state);
        parts.crossings().transfer(state);
        parts.consents().transfer(state);
        parts.locks().transfer(state);
        routes.transfer(state);
        operator.transfer(state);
    }
}
