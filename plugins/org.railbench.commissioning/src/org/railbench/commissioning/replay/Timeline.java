package org.railbench.commissioning.replay;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.interlocking.Station;

/** A recording's runs, one after the other, and the state at any place in them. For one thread, but for the places. */
final class Timeline {
    /** Keeps the end of one run apart from the start of the next. */
    private static final long GAP_NANOS = Duration.ofMillis(1).toNanos();

    private final Station station;
    private final List<Recording.Run> runs;
    private final List<String> remarks;

    /** The place at which each run starts, and then that of the end. */
    private final long[] starts;

    private Optional<RunPlayer> player = Optional.empty();

    /** Plays all of it once, into the trace. */
    Timeline(Station station, Recording recording, Trace trace) {
        this.station = station;
        runs = recording.runs();
        starts = new long[runs.size() + 1];
        List<String> found = new ArrayList<>(recording.remarks());
        for (int index = 0; index < runs.size(); index++) {
            Recording.Run run = runs.get(index);
            long length = run.length();
            starts[index + 1] = starts[index] + length + GAP_NANOS;
            trace.add(
                    run.start().time(),
                    Message.remark(
                            "log",
                            Message.Kind.CHANGE,
                            "start of a run of " + station.name() + ", library "
                                    + run.start().library()));
            RunPlayer whole = new RunPlayer(station, run, trace::add);
            whole.advanceTo(length, notice -> {});
            whole.difference().ifPresent(found::add);
        }
        remarks = List.copyOf(found);
    }

    List<String> remarks() {
        return remarks;
    }

    long length() {
        return starts[runs.size()] - GAP_NANOS;
    }

    /** The place of a time of day, or the nearest before it. */
    long placeOf(Instant at) {
        int index = runs.size() - 1;
        while (index > 0
                && runs.get(index).start().time().truncatedTo(ChronoUnit.MICROS).isAfter(at)) {
            index--;
        }
        // The trace cuts times off at microseconds, and the log has them in milliseconds.
        long millis = Duration.between(runs.get(index).start().time().truncatedTo(ChronoUnit.MICROS), at)
                .toMillis();
        return Math.min(
                starts[index]
                        + TimeUnit.MILLISECONDS.toNanos(Math.max(
                                0, Math.min(millis, Duration.ofNanos(length()).toMillis()))),
                starts[index + 1] - GAP_NANOS);
    }

    /** An interlocking cannot run backwards, so going back means playing the run from its start. */
    Snapshot at(long place, Consumer<Notice> notices) {
        int index = 0;
        while (starts[index + 1] <= place) {
            index++;
        }
        Recording.Run run = runs.get(index);
        long time = place - starts[index];
        RunPlayer reaching = player.filter(present -> present.canReach(run, time))
                .orElseGet(() -> new RunPlayer(station, run, (at, message) -> {}));
        player = Optional.of(reaching);
        reaching.advanceTo(time, notices);
        return reaching.snapshot();
    }
}
