package org.railbench.commissioning;

import java.time.Duration;
import java.util.Optional;
import org.railbench.commissioning.state.Snapshot;

/** Makes a connection's snapshots on its thread, and keeps the latest for all others. */
final class Publisher {
    private static final long HEARTBEAT_NANOS = Duration.ofMillis(100).toNanos();

    private record Published(Snapshot snapshot, long atNanos) {}

    private final Observer observer;
    private final Optional<Controls> controls;
    private final Optional<Stagehand> stagehand;
    private final long lifeNanos;
    private volatile Published latest;
    private long changesSeen;
    private boolean changed;

    Publisher(Setup setup, Observer observer, Optional<Controls> controls, Optional<Stagehand> stagehand) {
        this.observer = observer;
        this.controls = controls;
        this.stagehand = stagehand;
        // One turn can take a time-out, and a scan adds another.
        lifeNanos = setup.station()
                .timers()
                .reaction()
                .plus(setup.bus().timeout().multipliedBy(2))
                .toNanos();
        latest = new Published(make(0), System.nanoTime());
    }

    Snapshot latest() {
        Published published = latest;
        Snapshot snapshot = published.snapshot();
        return snapshot.link() == Snapshot.Link.CLOSED || System.nanoTime() - published.atNanos() <= lifeNanos
                ? snapshot
                : snapshot.unknown(Snapshot.Link.NO_DATA, Optional.of("The connection is held up."));
    }

    void noteChange() {
        changed = true;
    }

    void publishIfDue(long nanos) {
        long changes = observer.watch().changes();
        if (changed || changes != changesSeen || System.nanoTime() - latest.atNanos() >= HEARTBEAT_NANOS) {
            changed = false;
            changesSeen = changes;
            publish(make(nanos));
        }
    }

    void publishEnd(Optional<String> why) {
        publish(latest.snapshot().unknown(Snapshot.Link.CLOSED, why));
    }

    private Snapshot make(long nanos) {
        Snapshot heard = observer.watch().snapshot(nanos);
        return controls.map(present -> present.complete(heard)).orElse(heard).with(stagehand.map(Stagehand::state));
    }

    private void publish(Snapshot snapshot) {
        latest = new Published(snapshot, System.nanoTime());
        observer.listeners().forEach(listener -> listener.changed(snapshot));
    }
}
