package org.railbench.cegnet.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.railbench.cegnet.wire.Frame;

/** Frames that are to be lost or damaged on the cable. */
final class Faults {
    private static final class Fault {
        private final Predicate<Frame> victim;
        private final boolean damage;
        private int left;

        Fault(Predicate<Frame> victim, boolean damage, int count) {
            this.victim = victim;
            this.damage = damage;
            left = count;
        }
    }

    private final List<Fault> pending = new ArrayList<>();

    void add(Predicate<Frame> victim, boolean damage, int count) {
        pending.add(new Fault(victim, damage, count));
    }

    /** What arrives of a frame. */
    Optional<Frame> afflict(Frame frame) {
        for (Fault fault : pending) {
            if (fault.victim.test(frame)) {
                fault.left--;
                pending.removeIf(any -> any.left == 0);
                byte[] payload = frame.payload().clone();
                payload[payload.length - 1] ^= 1;
                return fault.damage ? Optional.of(frame.withPayload(payload)) : Optional.empty();
            }
        }
        return Optional.of(frame);
    }
}
