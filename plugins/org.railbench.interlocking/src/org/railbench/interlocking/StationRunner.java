package org.railbench.interlocking;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Runs an interlocking on a field. One thread calls {@link #turn()} again and again, and is the only one that may query
 * the interlocking; any thread may give commands.
 */
public final class StationRunner implements Closeable {
    private static final int MOST_WAITING_COMMANDS = 256;

    private final Interlocking interlocking;
    private final FieldLink link;
    private final BlockingQueue<Command> commands = new ArrayBlockingQueue<>(MOST_WAITING_COMMANDS);
    private final List<Consumer<Step>> subscribers = new CopyOnWriteArrayList<>();
    private boolean closed;

    public StationRunner(Station station, FieldLink link) {
        this.interlocking = new Interlocking(station);
        this.link = link;
    }

    public Interlocking interlocking() {
        return interlocking;
    }

    /** The time on the field link's clock. */
    public Duration now() {
        return link.now();
    }

    /** Queues a command for the next turn; false if too many are waiting already. */
    public boolean give(Command command) {
        return commands.offer(command);
    }

    /** The subscriber gets each step before its outputs are sent. If it throws, the station is stopped. */
    public void subscribe(Consumer<Step> subscriber) {
        subscribers.add(subscriber);
    }

    public void unsubscribe(Consumer<Step> subscriber) {
        subscribers.remove(subscriber);
    }

    /** Polls the field once and answers it. Whatever is thrown on the way closes the runner first. */
    public void turn() {
        if (closed) {
            throw new IllegalStateException("The interlocking has been stopped.");
        }
        try {
            List<Reading> readings = link.poll();
            List<Command> given = new ArrayList<>();
            commands.drainTo(given);
            interlocking.step(link.now(), readings, given).ifPresent(step -> {
                subscribers.forEach(subscriber -> subscriber.accept(step));
                step.outputs().forEach(link::send);
            });
        } catch (RuntimeException | Error failure) {
            try {
                close();
            } catch (IOException | RuntimeException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    /** Tries once to put every signal to stop, and then leaves the field alone, so that its watchdogs act. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (link) {
                interlocking.safeOutputs().forEach(link::send);
                link.flush();
            }
        }
    }
}
