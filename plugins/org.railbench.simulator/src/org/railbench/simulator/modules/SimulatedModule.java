package org.railbench.simulator.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.fieldbus.table.SignalHead;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/**
 * One module, from its frames to its pins, behaving as the firmware does. It has no clock: each call brings the time
 * in nanoseconds, which never runs backwards. Pins are masks as {@link ChipPins} makes them.
 */
public final class SimulatedModule {
    private static final int ILLEGAL_FUNCTION = 1;
    private static final int ILLEGAL_ADDRESS = 2;
    private static final int ILLEGAL_VALUE = 3;
    private static final int REQUEST_BYTES = 4;
    private static final int LONGEST_READ = 125;
    private static final long FLASH_HALF_NANOS = TimeUnit.MILLISECONDS.toNanos(556);
    private static final long NEVER = Long.MAX_VALUE;

    private final int address;
    private final long watchdogNanos;
    private final Map<Integer, Integer> identity;
    private final Map<Integer, OutputRegister> outputs = new HashMap<>();
    private final Map<Integer, InputRegister> inputs = new HashMap<>();
    private final Map<String, SignalRegister> signals = new HashMap<>();
    private final Contacts contacts = new Contacts();
    private long poweredAt;
    private long expiresAt = NEVER;

    /** The module is powered up at time 0. */
    public SimulatedModule(Station station, FieldModule module) {
        address = module.address();
        watchdogNanos = station.infrastructure().wiring().bus().watchdog().toNanos();
        identity = Map.of(
                Codes.IDENTITY_REGISTER,
                ModuleTable.FIRMWARE_VERSION,
                Codes.IDENTITY_REGISTER + 1,
                ModuleTable.of(station, module).checksum());
        Map<Integer, List<SignalRegister>> groups = new HashMap<>();
        for (Register register : module.registers()) {
            if (register.direction() == Register.Direction.READ) {
                inputs.put(register.number(), InputRegister.of(register));
            } else if (register.kind() == ElementKind.SIGNAL) {
                List<SignalRegister> group = groups.computeIfAbsent(ChipPins.mask(register), pins -> new ArrayList<>());
                SignalRegister signal = new SignalRegister(SignalHead.of(station, register), group);
                group.add(signal);
                signals.put(register.element(), signal);
                outputs.put(register.number(), signal);
            } else if (register.pins().size() == 1) {
                outputs.put(register.number(), new SwitchRegister(register));
            } else {
                outputs.put(
                        register.number(),
                        new PointRegister(register, station.timers().pointThrow()));
            }
        }
    }

    /** Carries the request out. Empty if the module stays silent. */
    public Optional<Frame> answer(Frame request, long now) {
        catchUp(now);
        if (request.address() == Frame.BROADCAST && commandsStop(request)) {
            signals.values().forEach(SignalRegister::fallBack);
        }
        return request.address() == address && request.function() < Frame.EXCEPTION
                ? Optional.of(serve(request, now))
                : Optional.empty();
    }

    public int drivenPins(long now) {
        catchUp(now);
        boolean flashLit = (now - poweredAt) / FLASH_HALF_NANOS % 2 == 0;
        int pins = 0;
        for (OutputRegister output : outputs.values()) {
            pins |= output.drivenPins(now, flashLit);
        }
        return pins;
    }

    /** Opens or closes the contacts on those pins. What is set in the instant of power-up needs no debouncing. */
    public void setContacts(int pins, boolean active, long now) {
        contacts.set(pins, active, now);
        if (now == poweredAt) {
            contacts.settle();
        }
    }

    public void powerUp(long now) {
        poweredAt = now;
        expiresAt = NEVER;
        outputs.values().forEach(OutputRegister::powerUp);
        contacts.settle();
    }

    Aspect shown(String signal, long now) {
        catchUp(now);
        return signals.get(signal).shown();
    }

    OutputRegister output(int number) {
        return outputs.get(number);
    }

    /** Lets the watchdog run out, if its time has come. */
    void catchUp(long now) {
        if (now >= expiresAt) {
            expiresAt = NEVER;
            outputs.values().forEach(OutputRegister::fallBack);
        }
    }

    private static boolean commandsStop(Frame request) {
        return request.function() == Frame.WRITE
                && request.data().size() == REQUEST_BYTES
                && request.word(2) == Codes.of(Aspect.STOP);
    }

    private Frame serve(Frame request, long now) {
        int function = request.function();
        if (function != Frame.WRITE && function != Frame.READ_HOLDING && function != Frame.READ_INPUT) {
            return refuse(request, ILLEGAL_FUNCTION);
        }
        if (request.data().size() != REQUEST_BYTES) {
            return refuse(request, ILLEGAL_VALUE);
        }
        if (function == Frame.WRITE) {
            return write(request, now);
        }
        if (function == Frame.READ_INPUT) {
            int active = contacts.settled(now);
            return read(
                    request, number -> Optional.ofNullable(inputs.get(number)).map(input -> input.value(active)));
        }
        return request.word(0) >= Codes.IDENTITY_REGISTER
                ? read(request, number -> Optional.ofNullable(identity.get(number)))
                : read(
                        request,
                        number -> Optional.ofNullable(outputs.get(number)).map(OutputRegister::value));
    }

    private Frame write(Frame request, long now) {
        OutputRegister output = outputs.get(request.word(0));
        if (output == null) {
            return refuse(request, ILLEGAL_ADDRESS);
        }
        expiresAt = now + watchdogNanos;
        if (request.word(2) != Codes.KEEP_ALIVE) {
            output.write(request.word(2), now);
        }
        return request;
    }

    private Frame read(Frame request, IntFunction<Optional<Integer>> registers) {
        int count = request.word(2);
        if (count < 1 || count > LONGEST_READ) {
            return refuse(request, ILLEGAL_VALUE);
        }
        List<Integer> data = new ArrayList<>();
        data.add(2 * count);
        for (int offset = 0; offset < count; offset++) {
            Optional<Integer> value = registers.apply(request.word(0) + offset);
            if (value.isEmpty()) {
                return refuse(request, ILLEGAL_ADDRESS);
            }
            data.add(value.get() >> 8);
            data.add(value.get() & 0xFF);
        }
        return new Frame(address, request.function(), data);
    }

    private Frame refuse(Frame request, int code) {
        return new Frame(address, request.function() + Frame.EXCEPTION, List.of(code));
    }
}
