package org.railbench.cli.bus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.FrameReader;
import org.railbench.fieldbus.Wire;
import org.railbench.simulator.bus.SimulatedWire;

/** A simulated bus whose traffic a test can watch and spoil. */
final class TappedWire implements Wire {
    final List<Frame> requests = new ArrayList<>();
    /** What arrives in place of each reply, in pieces. */
    Function<String, List<String>> tamper = List::of;

    boolean echoing;
    boolean pulled;

    private final SimulatedWire bus;
    private final Deque<String> arriving = new ArrayDeque<>();

    TappedWire(SimulatedWire bus) {
        this.bus = bus;
    }

    static String text(Frame frame) {
        return new String(frame.encode(), StandardCharsets.ISO_8859_1);
    }

    void inject(String characters) {
        arriving.add(characters);
    }

    /** Time passes, and nobody polls. */
    void stall(int seconds) {
        bus.read(Duration.ofSeconds(seconds).toNanos());
    }

    long count(Frame request) {
        return requests.stream().filter(request::equals).count();
    }

    @Override
    public void write(byte[] characters) throws IOException {
        if (pulled) {
            throw new IOException("Pulled.");
        }
        requests.addAll(new FrameReader().accept(characters));
        if (echoing) {
            inject(new String(characters, StandardCharsets.ISO_8859_1));
        }
        bus.write(characters);
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        byte[] reply = arriving.isEmpty() ? bus.read(timeoutNanos) : new byte[0];
        if (pulled) {
            throw new IOException("Pulled.");
        }
        if (reply.length > 0) {
            arriving.addAll(tamper.apply(new String(reply, StandardCharsets.ISO_8859_1)));
        }
        return arriving.isEmpty() ? new byte[0] : arriving.remove().getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public long nanos() {
        return bus.nanos();
    }

    @Override
    public void close() {
        bus.close();
    }
}
