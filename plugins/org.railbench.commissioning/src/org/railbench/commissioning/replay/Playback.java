package org.railbench.commissioning.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Trace;
import org.railbench.interlocking.Station;

/** A traffic log played on a timeline, by a thread of its own. It starts paused. Any thread may use it. */
public final class Playback implements StationFeed {
    private static final long TICK_NANOS = Duration.ofMillis(40).toNanos();
    private static final long NOWHERE = -1;

    private final String name;
    private final Station station;
    private final Trace trace;
    private final Timeline timeline;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong sought = new AtomicLong(NOWHERE);
    private final Thread thread = new Thread(this::run, "Playback");
    private volatile Snapshot snapshot;
    private volatile long place;
    private volatile double speed = 1;
    private volatile boolean playing;
    private volatile boolean closed;

    private Playback(String name, Station station, Recording recording, Trace trace) {
        this.name = name;
        this.station = station;
        this.trace = trace;
        timeline = new Timeline(station, recording, trace);
        snapshot = timeline.at(0, notice -> {});
        thread.setDaemon(true);
    }

    /**
     * Reads a log that {@code run} or a connection has written.
     *
     * @param trace gets all of its frames and events at once
     * @throws IOException with a sentence for the user, if it is no log or has no run of that station
     */
    public static Playback open(Path log, Station station, Trace trace) throws IOException {
        Playback playback =
                new Playback(log.getFileName().toString(), station, Recording.read(log, station.name()), trace);
        playback.thread.start();
        return playback;
    }

    /** The names of the stations that a log has runs of. */
    public static Set<String> stationsIn(Path log) throws IOException {
        return Recording.stationsIn(log);
    }

    /** The log's file name. */
    public String name() {
        return name;
    }

    public Trace trace() {
        return trace;
    }

    /** Sentences on what is left out, or does not fit the station. */
    public List<String> remarks() {
        return timeline.remarks();
    }

    /** Of all runs together, without the times between them. */
    public Duration length() {
        return Duration.ofNanos(timeline.length());
    }

    /** Of the snapshot. */
    public Duration position() {
        return Duration.ofNanos(place);
    }

    /** Returns at once; the snapshot follows. */
    public void seek(Duration position) {
        sought.set(Math.max(0, Math.min(position.toNanos(), timeline.length())));
        LockSupport.unpark(thread);
    }

    /** To the time of a line of the trace. */
    public void seek(Instant at) {
        seek(Duration.ofNanos(timeline.placeOf(at)));
    }

    public boolean isPlaying() {
        return playing;
    }

    /** At the end, playing starts over. */
    public void setPlaying(boolean wanted) {
        if (wanted && place == timeline.length()) {
            sought.compareAndSet(NOWHERE, 0);
        }
        playing = wanted;
    }

    public void setSpeed(double factor) {
        speed = Math.max(0, factor);
    }

    @Override
    public Station station() {
        return station;
    }

    @Override
    public Snapshot snapshot() {
        return closed ? snapshot.unknown(Snapshot.Link.CLOSED, Optional.empty()) : snapshot;
    }

    @Override
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    @Override
    public void close() {
        closed = true;
    }

    private void run() {
        try {
            long before = System.nanoTime();
            while (!closed) {
                LockSupport.parkNanos(TICK_NANOS);
                tick(System.nanoTime() - before);
                before = System.nanoTime();
            }
        } finally {
            closed = true;
        }
    }

    private void tick(long passed) {
        long wanted = sought.getAndSet(NOWHERE);
        if (wanted != NOWHERE) {
            moveTo(wanted, skipped -> {});
        } else if (playing) {
            moveTo(
                    Math.min(place + (long) (passed * speed), timeline.length()),
                    notice -> listeners.forEach(listener -> listener.told(notice)));
            if (place == timeline.length()) {
                playing = false;
            }
        }
    }

    private void moveTo(long wanted, Consumer<Notice> notices) {
        snapshot = timeline.at(wanted, notices);
        place = wanted;
        listeners.forEach(listener -> listener.changed(snapshot));
    }
}
