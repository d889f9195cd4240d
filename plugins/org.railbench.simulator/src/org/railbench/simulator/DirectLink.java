package org.railbench.simulator;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldLink;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.PinRole;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;
import org.railbench.simulator.modules.Terminals;

/** Joins an interlocking straight to a simulated world, for stations that have no modules. Nothing is delayed or lost. */
final class DirectLink implements FieldLink, Terminals {
    private record Contact(ElementKind kind, String element, PinRole role) {}

    private final Duration tick;
    private final Duration throwTime;
    private final Map<String, Aspect> aspects = new HashMap<>();
    private final Set<Contact> closedContacts = new HashSet<>();
    private final Map<Contact, Duration> drivenUntil = new HashMap<>();
    private final Map<List<Object>, Reading> unreported = new LinkedHashMap<>();
    private Duration now = Duration.ZERO;

    DirectLink(Station station, Duration tick) {
        this.tick = tick;
        throwTime = station.timers().pointThrow();
        station.infrastructure()
                .signals()
                .forEach(signal ->
                        send(new Output.Signal(signal.name(), signal.type().restingAspect())));
        station.infrastructure().elements().stream()
                .filter(element -> element.kind() == ElementKind.LINE)
                .forEach(line ->
                        report(ElementKind.CONSENT, line.name(), new Reading.Consent(line.name(), Optional.of(true))));
    }

    @Override
    public void send(Output output) {
        if (output instanceof Output.Signal signal) {
            aspects.put(signal.name(), signal.aspect());
            report(ElementKind.SIGNAL, signal.name(), new Reading.Signal(signal.name(), Optional.of(signal.aspect())));
        } else if (output instanceof Output.Point point) {
            drivenUntil.remove(coil(
                    point.name(), PinRole.valueOf(point.position().opposite().name())));
            drivenUntil.put(coil(point.name(), PinRole.valueOf(point.position().name())), now.plus(throwTime));
        } else if (output instanceof Output.Crossing crossing) {
            setContact(new Contact(ElementKind.LEVEL_CROSSING, crossing.name(), PinRole.REQUEST), !crossing.closed());
        }
    }

    private static Contact coil(String point, PinRole role) {
        return new Contact(ElementKind.POINT, point, role);
    }

    @Override
    public List<Reading> poll() {
        now = now.plus(tick);
        List<Reading> readings = List.copyOf(unreported.values());
        unreported.clear();
        return readings;
    }

    @Override
    public void flush() {
        // Outputs take effect as they are sent.
    }

    @Override
    public Duration now() {
        return now;
    }

    @Override
    public void close() {
        drivenUntil.clear();
    }

    @Override
    public Aspect shown(String signal) {
        return aspects.get(signal);
    }

    @Override
    public boolean isDriven(ElementKind kind, String element, PinRole role) {
        if (kind == ElementKind.LEVEL_CROSSING) {
            return closedContacts.contains(new Contact(kind, element, PinRole.REQUEST));
        }
        return drivenUntil.getOrDefault(coil(element, role), Duration.ZERO).compareTo(now) > 0;
    }

    @Override
    public void setContact(ElementKind kind, String element, PinRole role, boolean active) {
        setContact(new Contact(kind, element, role), active);
        Predicate<PinRole> isActive = contact -> closedContacts.contains(new Contact(kind, element, contact));
        switch (kind) {
            case SECTION ->
                report(
                        kind,
                        element,
                        new Reading.Section(
                                element,
                                Stream.of(Occupancy.FREE, Occupancy.OCCUPIED)
                                        .filter(state -> isActive.test(PinRole.valueOf(state.name())))
                                        .findFirst()
                                        .orElse(Occupancy.UNKNOWN)));
            case POINT, SLIP, DERAILER ->
                report(
                        kind,
                        element,
                        new Reading.Point(
                                element,
                                Stream.of(PointPosition.values())
                                        .filter(position -> isActive.test(PinRole.valueOf(position.name())))
                                        .findFirst(),
                                true));
            case LEVEL_CROSSING ->
                report(
                        kind,
                        element,
                        new Reading.Crossing(
                                element,
                                Stream.of(PinRole.CLOSED, PinRole.OPEN)
                                        .filter(isActive)
                                        .findFirst()
                                        .map(PinRole.CLOSED::equals)));
            default -> {
                // Lamps never fail here, and the neighbours always agree.
            }
        }
    }

    private void setContact(Contact contact, boolean active) {
        if (active) {
            closedContacts.add(contact);
        } else {
            closedContacts.remove(contact);
        }
    }

    private void report(ElementKind kind, String element, Reading reading) {
        unreported.put(List.of(kind, element), reading);
    }

    @Override
    public void advanceTo(long nanos) {
        // The link's own polls set the time.
    }
}
