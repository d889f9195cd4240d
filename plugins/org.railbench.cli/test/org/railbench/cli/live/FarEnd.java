package org.railbench.cli.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.railbench.fieldbus.ForwardingWire;
import org.railbench.fieldbus.SerialWire;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.Station;
import org.railbench.simulator.Field;
import org.railbench.simulator.bus.FaultyModules;
import org.railbench.simulator.bus.ModuleServer;
import org.railbench.simulator.modules.ModuleRack;
import org.railbench.simulator.modules.Terminals;
import org.railbench.simulator.scenario.Deed;
import org.railbench.simulator.world.World;

/** A station's simulated modules on a port, which keep every character that reaches them. */
public final class FarEnd extends ForwardingWire {
    private final Field field;
    private final StringBuffer received = new StringBuffer();
    private final Queue<Runnable> deeds = new ConcurrentLinkedQueue<>();
    private final Thread thread;
    private volatile boolean closed;

    /** @param cabling what lies between the equipment and the modules' terminals */
    public FarEnd(Station station, Path port, UnaryOperator<Terminals> cabling) throws IOException {
        super(SerialWire.open(port.toString(), station.infrastructure().wiring().bus()));
        Bus bus = station.infrastructure().wiring().bus();
        ModuleRack rack = new ModuleRack(station);
        FaultyModules modules = new FaultyModules(rack);
        field = new Field(new World(station, cabling.apply(rack)), Optional.of(modules));
        ModuleServer server = new ModuleServer(this, bus, modules);
        thread = new Thread(() -> {
            while (!closed) {
                serve(server);
            }
        });
        thread.start();
    }

    /** Each of two sections is wired to the other's terminals. */
    public static UnaryOperator<Terminals> swapping(String first, String second) {
        return rack -> new Terminals() {
            @Override
            public Aspect shown(String signal) {
                return rack.shown(signal);
            }

            @Override
            public boolean isDriven(ElementKind kind, String element, PinRole role) {
                return rack.isDriven(kind, element, role);
            }

            @Override
            public void setContact(ElementKind kind, String element, PinRole role, boolean active) {
                rack.setContact(
                        kind, Map.of(first, second, second, first).getOrDefault(element, element), role, active);
            }

            @Override
            public void advanceTo(long nanos) {
                rack.advanceTo(nanos);
            }
        };
    }

    public void stage(Deed deed, String subject) {
        deeds.add(() -> deed.doIn(field, subject, ""));
    }

    public String received() {
        return received.toString();
    }

    private boolean serve(ModuleServer server) {
        Optional.ofNullable(deeds.poll()).ifPresent(Runnable::run);
        field.world().advanceTo(Duration.ofNanos(nanos()));
        try {
            server.serve(Duration.ofMillis(10).toNanos());
            return true;
        } catch (IOException pulled) {
            return false;
        }
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        byte[] characters = super.read(timeoutNanos);
        received.append(new String(characters, ISO_8859_1));
        return characters;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            throw new IOException(interrupted);
        } finally {
            super.close();
        }
    }
}
