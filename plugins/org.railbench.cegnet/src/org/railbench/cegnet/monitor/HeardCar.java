package org.railbench.cegnet.monitor;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.unit.Reception;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/** What a listener has heard from one address. */
final class HeardCar {
    private final Map<Integer, Reception> byPort;
    private final Set<End> leftBy = EnumSet.noneOf(End.class);
    private final Map<End, Long> heartbeats = new EnumMap<>(End.class);

    HeardCar(int address, PortMap map, long since, Consumer<String> log) {
        byPort = Reception.ofCar(address, map, since, log);
    }

    void message(Frame frame, End end, long now) {
        leftBy.add(end);
        byPort.get(frame.port()).accept(frame.payload(), now);
    }

    void heartbeat(End end, long now) {
        leftBy.add(end);
        heartbeats.put(end, now);
    }

    boolean beatsSince(long since) {
        return heartbeats.values().stream().anyMatch(at -> at >= since);
    }

    boolean hasBeaten() {
        return !heartbeats.isEmpty();
    }

    /** The end that points to the listener; empty if it has been heard from both, or from neither. */
    Optional<End> towardsListener() {
        return leftBy.size() == 1 ? leftBy.stream().findFirst() : Optional.empty();
    }

    Collection<Reception> receptions() {
        return byPort.values();
    }

    boolean hasOutage() {
        return receptions().stream().anyMatch(Reception::inOutage);
    }

    boolean isHeard() {
        return receptions().stream().anyMatch(reception -> reception.counts().received() > 0 && !reception.inOutage());
    }

    Counts counts() {
        return receptions().stream().map(Reception::counts).reduce(Counts.NONE, Counts::plus);
    }
}
