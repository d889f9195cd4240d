package org.railbench.cegnet.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Frame;

/** The application messages of one unit: its own, which it sends in their periods, and those of the other cars. */
final class Exchange {
    private final PortMap map;
    private final Interfaces interfaces;
    private final UnitListener listener;
    /** By port, so that a car's data as a slave never goes out as a master's commands. */
    private final Map<Integer, int[]> own = new HashMap<>();
    /** By address and port. */
    private final Map<Integer, Map<Integer, Reception>> others = new HashMap<>();

    private final List<Reception> receptions = new ArrayList<>();
    private final int[] counters;
    private final long[] due;
    private final long patience;

    private Place place;
    private long clock;
    private long masterLostAt = Nanos.NEVER;

    Exchange(PortMap map, Interfaces interfaces, UnitListener listener) {
        this.map = map;
        this.interfaces = interfaces;
        this.listener = listener;
        counters = new int[map.messages().size()];
        due = new long[counters.length];
        Arrays.fill(due, Nanos.NEVER);
        int shortest =
                map.messages().stream().mapToInt(Message::periodMillis).min().orElse(0);
        patience = Nanos.outage(shortest)
                + Nanos.ofMillis(map.settings().timeouts().learningMillis());
    }

    void write(PortMap.Use use, Field field, long raw) {
        field.write(words(use.message(), use.role()), map.settings().byteOrder(), raw);
    }

    private int[] words(Message message, Role role) {
        return own.computeIfAbsent(message.port(role).number(), port -> new int[message.words()]);
    }

    /** Starts or stops with the consist. Nothing that was received in one consist lives on into the next. */
    void follow(Optional<Place> present, long now) {
        if (present.orElse(null) == place) {
            return;
        }
        place = present.orElse(null);
        others.clear();
        receptions.clear();
        Arrays.fill(due, place == null ? Nanos.NEVER : now);
        masterLostAt = Nanos.NEVER;
        if (place != null) {
            // The others start up to one round of teaching later.
            long since = now + Nanos.ofMillis(map.settings().timeouts().teachingMillis());
            place.table().members().stream()
                    .filter(member -> !member.equals(place.self()))
                    .forEach(member -> expect(member.address(), since));
        }
    }

    private void expect(int address, long since) {
        Map<Integer, Reception> byPort = Reception.ofCar(
                address, map, since, event -> listener.tell(clock, "from " + Addresses.text(address) + ", " + event));
        others.put(address, byPort);
        receptions.addAll(byPort.values());
        if (address == Addresses.MASTER && !byPort.isEmpty()) {
            masterLostAt = since + patience;
        }
    }

    void receive(End end, Frame frame, long now) {
        if (place == null) {
            return;
        }
        clock = now;
        interfaces.forward(end, frame, now);
        if (!place.expects(frame.source(), end)) {
            return;
        }
        Reception reception = others.get(frame.source().address()).get(frame.port());
        if (reception != null && reception.accept(frame.payload(), now)) {
            if (frame.source().address() == Addresses.MASTER) {
                masterLostAt = now + patience;
            }
            listener.delivered(frame);
        }
    }

    void tick(long now) {
        clock = now;
        for (int index = 0; index < due.length; index++) {
            if (now >= due[index]) {
                Message message = map.messages().get(index);
                Role role = Addresses.role(place.self().address());
                Datagram datagram = new Datagram(counters[index]++ & 0xFFFF, words(message, role));
                due[index] = Nanos.next(due[index], message.periodMillis(), now);
                interfaces.publish(message.port(role).number(), datagram.pack(map.settings()), now);
            }
        }
        receptions.forEach(reception -> reception.tick(now));
    }

    boolean hasLostMaster(long now) {
        return now >= masterLostAt;
    }

    long deadline() {
        long deadline = masterLostAt;
        for (long time : due) {
            deadline = Math.min(deadline, time);
        }
        for (Reception reception : receptions) {
            deadline = Math.min(deadline, reception.deadline());
        }
        return deadline;
    }

    Collection<Reception> from(int address) {
        return others.getOrDefault(address, Map.of()).values();
    }
}
