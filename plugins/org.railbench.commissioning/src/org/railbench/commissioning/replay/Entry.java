package org.railbench.commissioning.replay;

import java.util.List;
import java.util.Optional;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.commissioning.traffic.Tap;
import org.railbench.interlocking.Step;

/** Something that a traffic log holds. */
public sealed interface Entry {
    /** Since the start of its run. */
    long nanos();

    /** What a recording holds beside the steps and notes that {@code run} writes. */
    sealed interface Traffic extends Entry {
        /** Its type and values in the log. */
        List<String> fields();

        void tell(Tap.Watcher watcher);
    }

    record Stepped(Step step, int line) implements Entry {
        @Override
        public long nanos() {
            return step.time().toNanos();
        }
    }

    record Noted(long nanos, String text) implements Entry {}

    record Heard(Burst burst) implements Traffic {
        @Override
        public long nanos() {
            return burst.nanos();
        }

        @Override
        public List<String> fields() {
            return List.of(burst.sent() ? "sent" : "heard", burst.characters());
        }

        @Override
        public void tell(Tap.Watcher watcher) {
            watcher.heard(burst);
        }
    }

    record PortLost(long nanos, String why) implements Traffic {
        @Override
        public List<String> fields() {
            return List.of("port-lost", why);
        }

        @Override
        public void tell(Tap.Watcher watcher) {
            watcher.portLost(nanos, why);
        }
    }

    record PortBack(long nanos) implements Traffic {
        @Override
        public List<String> fields() {
            return List.of("port-back");
        }

        @Override
        public void tell(Tap.Watcher watcher) {
            watcher.portBack(nanos);
        }
    }

    /** Empty for a type that a later release writes. */
    static Optional<Entry> read(long nanos, String type, String value) {
        return Optional.ofNullable(
                switch (type) {
                    case "sent", "heard" -> new Heard(new Burst(nanos, type.equals("sent"), value));
                    case "port-lost" -> new PortLost(nanos, value);
                    case "port-back" -> new PortBack(nanos);
                    case "note" -> new Noted(nanos, value);
                    default -> null;
                });
    }
}
