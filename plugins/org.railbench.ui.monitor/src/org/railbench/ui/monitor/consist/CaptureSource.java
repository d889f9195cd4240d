package org.railbench.ui.monitor.consist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.railbench.cegnet.capture.CaptureException;
import org.railbench.cegnet.capture.CaptureReader;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.monitor.BusMonitor;
import org.railbench.cegnet.unit.Nanos;

/** A capture, shown first at its end. It can be played, or set to any time; going back reads it again. */
final class CaptureSource implements Source {
    private final Path file;
    private final PortMap map;
    private final AtomicLong wanted = new AtomicLong(-1);
    private volatile boolean playing;
    private InputStream in = InputStream.nullInputStream();
    private CaptureReader reader;
    private Optional<CaptureReader.Captured> next;
    private BusMonitor monitor;
    private EventLog log;
    private List<String> warnings;
    private long length;

    CaptureSource(Path file, PortMap map) {
        this.file = file;
        this.map = map;
    }

    /** May be called on any thread, as may {@link #play}. */
    void goTo(long nanos) {
        wanted.set(nanos);
    }

    void play(boolean on) {
        playing = on;
    }

    @Override
    public Scene advance(long elapsedNanos) throws IOException {
        if (reader == null) {
            rewind();
            readUntil(Nanos.NEVER);
            length = monitor.now();
            warnings = reader.warnings();
        }
        long target = wanted.getAndSet(-1);
        if (target < 0) {
            target = monitor.now() + (playing ? elapsedNanos : 0);
        }
        if (target < monitor.now()) {
            rewind();
        }
        readUntil(Math.min(target, length));
        monitor.advanceTo(Math.min(target, length));
        if (target >= length && wanted.get() < 0) {
            playing = false;
        }
        return Scene.heard(monitor, warnings, log, length, playing);
    }

    private void rewind() throws IOException {
        close();
        in = Files.newInputStream(file);
        try {
            reader = new CaptureReader(in);
        } catch (CaptureException refused) {
            throw new IOException(
                    file.getFileName() + " cannot be read as a capture: " + refused.getMessage() + ".", refused);
        }
        log = new EventLog();
        monitor = new BusMonitor(map, log);
        next = reader.next();
    }

    private void readUntil(long nanos) throws IOException {
        while (next.isPresent()
                && next.get().nanos() <= nanos
                && !Thread.currentThread().isInterrupted()) {
            monitor.accept(next.get().nanos(), next.get().frame());
            next = reader.next();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
