package org.railbench.commissioning;

import java.nio.file.Path;
import java.util.Optional;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Station;
import org.railbench.station.library.VerifiedStation;

/** What to connect to, and how. Control on a port cannot be had without a verified library. */
public final class Setup {
    private final Station station;
    private final Mode mode;
    private final Optional<Port> port;
    private final Optional<String> library;
    private final Optional<Path> log;

    private Setup(Station station, Mode mode, Optional<Port> port, Optional<String> library, Optional<Path> log) {
        this.station = station;
        this.mode = mode;
        this.port = port;
        this.library = library;
        this.log = log;
    }

    /** In Listen, a simulated interlocking is the other master. */
    public static Setup simulated(Station station, Mode mode) {
        return new Setup(station, mode, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Setup listen(Station station, Port port) {
        return new Setup(station, Mode.LISTEN, Optional.of(port), Optional.empty(), Optional.empty());
    }

    public static Setup read(Station station, Port port) {
        return new Setup(station, Mode.READ, Optional.of(port), Optional.empty(), Optional.empty());
    }

    /** @param log the traffic log that every step is appended to; if it cannot be written, the station stops */
    public static Setup control(VerifiedStation verified, Port port, Path log) {
        return new Setup(
                verified.station(),
                Mode.CONTROL,
                Optional.of(port),
                Optional.of(verified.library().sha256()),
                Optional.of(log));
    }

    public Station station() {
        return station;
    }

    public Mode mode() {
        return mode;
    }

    /** Empty on simulated modules. */
    public Optional<Port> port() {
        return port;
    }

    /** The SHA-256 of the verified library that the station comes from. */
    public Optional<String> library() {
        return library;
    }

    public Optional<Path> log() {
        return log;
    }

    /** The port with its settings, or "simulated modules". */
    public String place() {
        return port.map(Port::toString).orElse("simulated modules");
    }

    /** The station's bus, with the port's settings. */
    Bus bus() {
        Bus bus = station.infrastructure().wiring().bus();
        return port.map(chosen -> new Bus(
                        Optional.of(chosen.device()),
                        chosen.baud(),
                        chosen.framing(),
                        bus.timeout(),
                        bus.retries(),
                        bus.capacity(),
                        bus.watchdog()))
                .orElse(bus);
    }

    boolean hasModules() {
        return !station.infrastructure().wiring().modules().isEmpty();
    }
}
