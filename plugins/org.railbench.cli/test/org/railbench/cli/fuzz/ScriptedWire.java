package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.fieldbus.Wire;

/** A wire on which the lines of a script arrive, in simulated time. */
final class ScriptedWire implements Wire {
    private static final long LINE_NANOS = Duration.ofMillis(20).toNanos();

    private final Optional<Wire> far;
    private final Deque<String> script = new ArrayDeque<>();
    private final List<Burst> traffic = new ArrayList<>();
    private long nanos;

    private ScriptedWire(Optional<Wire> far, byte[] lines) {
        this.far = far;
        add(lines);
    }

    /** Each line takes the place of a reply from the far end, whose own replies come through after the last. */
    ScriptedWire(Wire far, byte[] lines) {
        this(Optional.of(far), lines);
    }

    /** Each read gets a line. */
    static ScriptedWire alone(byte[] lines) {
        return new ScriptedWire(Optional.empty(), lines);
    }

    void add(byte[] lines) {
        Stream.of(new String(lines, ISO_8859_1).split("(?<=\n)"))
                .filter(line -> !line.isEmpty())
                .forEach(script::add);
    }

    boolean hasScript() {
        return !script.isEmpty();
    }

    void endScript() {
        script.clear();
    }

    List<Burst> traffic() {
        return traffic;
    }

    @Override
    public void write(byte[] characters) throws IOException {
        traffic.add(new Burst(nanos(), true, new String(characters, ISO_8859_1)));
        if (far.isPresent()) {
            far.get().write(characters);
        }
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        nanos += LINE_NANOS;
        String line = far.isPresent() ? new String(far.get().read(timeoutNanos), ISO_8859_1) : "";
        if (hasScript() && (far.isEmpty() || !line.isEmpty())) {
            line = script.remove();
        }
        if (!line.isEmpty()) {
            traffic.add(new Burst(nanos(), false, line));
        }
        return line.getBytes(ISO_8859_1);
    }

    @Override
    public long nanos() {
        return far.map(Wire::nanos).orElse(nanos);
    }

    @Override
    public void close() {
        endScript();
    }
}
