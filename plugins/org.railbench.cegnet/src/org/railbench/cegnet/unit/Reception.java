package org.railbench.cegnet.unit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.status.Counts;
import org.railbench.cegnet.status.Reading;
import org.railbench.cegnet.wire.Addresses;

/** Follows one car's message: its last data, lost counters, damage, rhythm and outages. */
public final class Reception {
    private static final int COUNTER_MASK = 0xFFFF;

    private final PortMap.Use use;
    private final Settings settings;
    private final long period;
    private final Consumer<String> log;

    private Datagram last;
    private long lastAt;
    private long outageAt;
    private boolean outage;
    private long received;
    private long lost;
    private long damaged;
    private long outages;
    private long timedPeriods;
    private long timedNanos;
    private long jitter;

    private Reception(PortMap.Use use, Settings settings, long since, Consumer<String> log) {
        this.use = use;
        this.settings = settings;
        this.log = log;
        period = Nanos.ofMillis(use.message().periodMillis());
        outageAt = since + Nanos.outage(use.message().periodMillis());
    }

    /** By port, one for each message of the car at an address. The first is expected from the time {@code since}. */
    public static Map<Integer, Reception> ofCar(int address, PortMap map, long since, Consumer<String> log) {
        Map<Integer, Reception> byPort = new LinkedHashMap<>();
        for (Message message : map.messages()) {
            PortMap.Use use = new PortMap.Use(message, Addresses.role(address));
            byPort.put(use.port(), new Reception(use, map.settings(), since, log));
        }
        return byPort;
    }

    /** Returns whether the payload is sound and newer than the last. */
    public boolean accept(byte[] payload, long now) {
        tick(now);
        Datagram datagram = Datagram.unpack(payload, settings)
                .filter(sound -> sound.words().length == use.message().words())
                .orElse(null);
        if (datagram == null) {
            damaged++;
            return false;
        }
        if (last != null && !follows(datagram, now)) {
            return false;
        }
        if (outage) {
            log.accept(use.message().name() + " is back");
        }
        received++;
        outage = false;
        last = datagram;
        lastAt = now;
        outageAt = now + Nanos.outage(use.message().periodMillis());
        return true;
    }

    private boolean follows(Datagram datagram, long now) {
        int step = datagram.counter() - last.counter() & COUNTER_MASK;
        if (step == 0 || step > COUNTER_MASK / 2) {
            // A counter that stands still is a frozen sender; one that goes back after an outage has started afresh.
            return step != 0 && outage;
        }
        lost += step - 1;
        if (!outage && step > Protocol.LOST_FOR_OUTAGE) {
            beginOutage();
        }
        if (!outage || step == 1) {
            timedPeriods += step;
            timedNanos += now - lastAt;
            jitter = Math.max(jitter, Math.abs(now - lastAt - step * period));
        }
        return true;
    }

    public void tick(long now) {
        if (now >= deadline()) {
            beginOutage();
        }
    }

    private void beginOutage() {
        outage = true;
        outages++;
        log.accept("outage of " + use.message().name());
    }

    /** When the next outage begins, unless a message comes. */
    public long deadline() {
        return outage ? Nanos.NEVER : outageAt;
    }

    public boolean inOutage() {
        return outage;
    }

    public Counts counts() {
        return new Counts(received, lost, damaged, outages);
    }

    /** The present state; nothing is valid unless the consist {@code stands}. */
    public Reading reading(boolean stands) {
        List<Integer> words =
                last == null ? List.of() : Arrays.stream(last.words()).boxed().toList();
        List<Reading.Value> values = last == null
                ? List.of()
                : use.fields().stream()
                        .map(field -> new Reading.Value(field, field.read(last.words(), settings.byteOrder())))
                        .toList();
        boolean valid = stands && last != null && !outage;
        return new Reading(
                use, words, values, valid, counts(), millis(timedNanos / Math.max(1, timedPeriods)), millis(jitter));
    }

    private OptionalDouble millis(long nanos) {
        return timedPeriods == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) nanos / Nanos.MILLISECOND);
    }
}
