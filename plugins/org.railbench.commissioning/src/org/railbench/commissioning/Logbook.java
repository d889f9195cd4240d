package org.railbench.commissioning;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.commissioning.replay.Entry;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.log.LogStart;
import org.railbench.interlocking.log.LogWriter;
import org.railbench.signing.internal.FileProblems;

/** A connection's traffic logs: the one that Control on a port must keep, and a recording that the user asks for. */
final class Logbook implements Closeable {
    /** Several weeks of a busy station. */
    private static final int MOST_KEPT_STEPS = 200_000;

    private record Recording(Path path, LogWriter writer) {}

    private final Setup setup;
    private final LogStart start;
    private final List<Step> steps = new ArrayList<>();
    private Optional<LogWriter> log = Optional.empty();
    private Optional<IOException> logFailure = Optional.empty();
    private volatile Optional<Recording> recording = Optional.empty();
    private Optional<String> recordingFailure = Optional.empty();
    private long nanos;
    private boolean closed;

    private interface Writing {
        void to(LogWriter writer) throws IOException;
    }

    Logbook(Setup setup, Instant origin) {
        this.setup = setup;
        start = new LogStart(origin, setup.station().name(), setup.library().orElse("none"));
    }

    synchronized void open() throws IOException {
        if (setup.log().isPresent()) {
            log = Optional.of(LogWriter.open(setup.log().get(), start));
        }
    }

    Optional<Path> recording() {
        return recording.map(Recording::path);
    }

    void startRecording(Path path) throws IOException {
        stopRecording();
        if (setup.log().isPresent()
                && Files.exists(path)
                && Files.isSameFile(path, setup.log().get())) {
            throw new IOException(path + " is the log that this connection keeps. Record to another file.");
        }
        List<Step> earlier = stepsFrom(0);
        LogWriter writer = LogWriter.open(path, start);
        try {
            // The bus must not wait for the bulk of them.
            for (Step step : earlier) {
                writer.append(step);
            }
            takeOver(new Recording(path, writer), earlier.size());
        } catch (IOException failure) {
            writer.close();
            throw failure;
        }
    }

    void stopRecording() throws IOException {
        Optional<Recording> ended;
        synchronized (this) {
            toRecording(writer -> writer.note(Duration.ofNanos(nanos), "end of the recording"));
            ended = recording;
            recording = Optional.empty();
        }
        if (ended.isPresent()) {
            ended.get().writer().close();
        }
    }

    /** Throws if the log cannot take the step, so that its outputs do not go out. */
    synchronized void append(Step step) {
        if (steps.size() < MOST_KEPT_STEPS) {
            steps.add(step);
        }
        toBoth(writer -> writer.append(step));
        requireLog();
    }

    /** It never throws, since notes also come while the signals are being put to stop. */
    synchronized void note(long at, String text) {
        toBoth(writer -> writer.note(Duration.ofNanos(at), text));
    }

    synchronized void record(Entry.Traffic entry) {
        toRecording(writer -> writer.aside(Duration.ofNanos(entry.nanos()), entry.fields()));
    }

    /** Throws if the log has failed; says so, once, if the recording has. */
    synchronized Optional<String> check(long now) {
        nanos = now;
        requireLog();
        Optional<String> failure = recordingFailure;
        recordingFailure = Optional.empty();
        return failure;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try {
            stopRecording();
        } finally {
            if (log.isPresent()) {
                log.get().close();
            }
        }
    }

    private synchronized List<Step> stepsFrom(int first) throws IOException {
        if (closed || steps.size() == MOST_KEPT_STEPS) {
            throw new IOException(
                    closed
                            ? "The connection is closed."
                            : "The interlocking has run for too long to be recorded from its start. Connect again to record.");
        }
        return List.copyOf(steps.subList(first, steps.size()));
    }

    private synchronized void takeOver(Recording started, int written) throws IOException {
        for (Step step : stepsFrom(written)) {
            started.writer().append(step);
        }
        recording = Optional.of(started);
    }

    private void requireLog() {
        if (logFailure.isPresent()) {
            throw new UncheckedIOException(
                    "the traffic log cannot be written: " + FileProblems.describe(logFailure.get()), logFailure.get());
        }
    }

    private void toBoth(Writing writing) {
        try {
            if (log.isPresent()) {
                writing.to(log.get());
            }
        } catch (IOException failure) {
            logFailure = Optional.of(failure);
        }
        toRecording(writing);
    }

    private void toRecording(Writing writing) {
        if (recording.isEmpty()) {
            return;
        }
        LogWriter writer = recording.get().writer();
        try {
            writing.to(writer);
        } catch (IOException failure) {
            recording = Optional.empty();
            try {
                writer.close();
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            recordingFailure = Optional.of("the recording has stopped: " + FileProblems.describe(failure));
        }
    }
}
