package org.railbench.commissioning.traffic;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.ModuleStatistics;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Station;

/** What the traffic has shown of one module. Times are nanoseconds on the wire's clock. */
final class ModuleWatch {
    private record Value(int code, long at) {}

    private final int address;
    private final List<Register> registers;
    private final Optional<ModuleStatistics.Identity> expected;
    private final Map<Integer, Value> inputs = new HashMap<>();
    private final Map<Integer, Value> outputs = new HashMap<>();
    private Optional<ModuleStatistics.Identity> identity = Optional.empty();
    private boolean otherFirmware;
    private boolean alive;
    private int failuresInARow;
    private long replies;
    private long timeouts;
    private long retries;
    private long lrcErrors;
    private long totalLatency;
    private long lastReply;
    private long fedAt = Long.MIN_VALUE;

    ModuleWatch(Station station, FieldModule module) {
        address = module.address();
        registers = module.registers();
        expected = Optional.of(new ModuleStatistics.Identity(
                ModuleTable.FIRMWARE_VERSION, ModuleTable.of(station, module).checksum()));
    }

    /** For a module that is not in the project. */
    ModuleWatch(int address) {
        this.address = address;
        registers = List.of();
        expected = Optional.empty();
    }

    int address() {
        return address;
    }

    /** Whether the station needs it to answer. */
    boolean isWired() {
        return !registers.isEmpty();
    }

    boolean isAlive() {
        return alive;
    }

    boolean hasAnswered() {
        return replies > 0;
    }

    Optional<Register> register(Register.Direction direction, int number) {
        for (Register register : registers) {
            if (register.direction() == direction && register.number() == number) {
                return Optional.of(register);
            }
        }
        return Optional.empty();
    }

    void asked() {
        retries += alive && failuresInARow > 0 ? 1 : 0;
    }

    /** Returns how many requests in a row have now gone unanswered. */
    int unanswered() {
        timeouts++;
        return ++failuresInARow;
    }

    void garbled() {
        lrcErrors++;
    }

    void answered(long askedAt, long now) {
        replies++;
        totalLatency += now - askedAt;
        lastReply = now;
        failuresInARow = 0;
        alive = true;
    }

    void fed(long now) {
        fedAt = now;
    }

    /** Returns whether that is news. Only the project's registers are kept, so that the memory is bounded. */
    boolean hold(Register.Direction direction, int number, int code, long now) {
        if (register(direction, number).isEmpty()) {
            return false;
        }
        Value before = values(direction).put(number, new Value(code, now));
        return before == null || before.code() != code;
    }

    boolean holdsOutput(int number, int code) {
        return outputs.containsKey(number) && outputs.get(number).code() == code;
    }

    /** Returns whether the value was known. */
    boolean forget(Register.Direction direction, int number) {
        return values(direction).remove(number) != null;
    }

    void forgetOutputs() {
        outputs.clear();
    }

    /** Returns whether that is news. */
    boolean identify(Optional<ModuleStatistics.Identity> told) {
        boolean news = !told.equals(identity) || told.isEmpty() != otherFirmware;
        identity = told;
        otherFirmware = told.isEmpty();
        return news;
    }

    /** It may come back as another board, so its identity goes too. */
    void lose() {
        alive = false;
        inputs.clear();
        outputs.clear();
        identity = Optional.empty();
        otherFirmware = false;
    }

    boolean isSilentSince(long time) {
        return alive && isWired() && lastReply < time;
    }

    /**
     * Forgets the inputs that are stale, and the outputs that the watchdog may have taken back. Other outputs last
     * while the module answers, since a master need not read them back. Returns whether anything went.
     */
    boolean expire(long staleBefore, long unfedBefore) {
        boolean any = inputs.values().removeIf(value -> value.at() < staleBefore);
        return outputs.values()
                        .removeIf(value -> Math.max(value.at(), fedAt) < unfedBefore && needsFeeding(value.code()))
                || any;
    }

    private static boolean needsFeeding(int code) {
        return code == Codes.CROSSING_OPEN
                || code == Codes.CONSENT_YES
                || code != Codes.of(Aspect.STOP)
                        && code != Codes.of(Aspect.SHUNTING_FORBIDDEN)
                        && Codes.aspect(code).isPresent();
    }

    ModuleStatus status(Instant origin) {
        ModuleStatus.Counts counts = new ModuleStatus.Counts(
                replies,
                timeouts,
                retries,
                lrcErrors,
                Duration.ofNanos(totalLatency / Math.max(1, replies)),
                replies == 0 ? Optional.empty() : Optional.of(origin.plusNanos(lastReply)));
        List<RegisterValue> held = new ArrayList<>();
        for (Register register : registers) {
            Value value = values(register.direction()).get(register.number());
            held.add(new RegisterValue(register, value == null ? OptionalInt.empty() : OptionalInt.of(value.code())));
        }
        return new ModuleStatus(address, health(), counts, image(), identity, expected, held);
    }

    private ModuleStatus.Health health() {
        if (alive) {
            return failuresInARow == 0 ? ModuleStatus.Health.ANSWERING : ModuleStatus.Health.RETRYING;
        }
        return replies == 0 ? ModuleStatus.Health.NEVER_HEARD : ModuleStatus.Health.LOST;
    }

    ModuleStatus.Image image() {
        if (expected.isEmpty()) {
            return ModuleStatus.Image.NOT_IN_PROJECT;
        } else if (identity.isEmpty()) {
            return otherFirmware ? ModuleStatus.Image.NOT_TOLD : ModuleStatus.Image.UNKNOWN;
        } else if (identity.get().version() != expected.get().version()) {
            return ModuleStatus.Image.OTHER_VERSION;
        }
        return identity.equals(expected) ? ModuleStatus.Image.EXPECTED : ModuleStatus.Image.OTHER_CONFIGURATION;
    }

    private Map<Integer, Value> values(Register.Direction direction) {
        return direction == Register.Direction.READ ? inputs : outputs;
    }
}
