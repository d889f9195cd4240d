package org.railbench.interlocking.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.SectionState;

/** Occupation, closure and train numbers. */
public final class Sections {
    private static final List<Occupancy> OCCUPANCIES = List.of(Occupancy.values());

    private final Effects effects;
    private final Map<String, Occupancy> occupancy = new HashMap<>();
    private final List<String> names;
    private final List<String> closed = new ArrayList<>();
    private final Map<String, String> numbers = new LinkedHashMap<>();

    Sections(Plan plan, Effects effects) {
        this.effects = effects;
        names = plan.infrastructure().sections();
        names.forEach(section -> occupancy.put(section, Occupancy.UNKNOWN));
    }

    public SectionState state(String section, Optional<String> route) {
        return new SectionState(of(section), isClosed(section), route, Optional.ofNullable(numbers.get(section)));
    }

    void read(Reading.Section reading) {
        if (of(reading.name()) != reading.occupancy()) {
            occupancy.put(reading.name(), reading.occupancy());
            effects.tell(Event.Topic.SECTION, reading.name(), reading.occupancy());
        }
    }

    Occupancy of(String section) {
        return Plan.lookUp(occupancy, "section", section);
    }

    boolean isFree(String section) {
        return of(section) == Occupancy.FREE;
    }

    boolean isOccupied(String section) {
        return of(section) == Occupancy.OCCUPIED;
    }

    /** Says so if the section is occupied or unknown. */
    Optional<String> whyNotFree(String section) {
        return isFree(section) ? Optional.empty() : Optional.of("section " + section + " is " + of(section));
    }

    boolean isClosed(String section) {
        return closed.contains(section);
    }

    void setClosed(String section, boolean close) {
        if (close ? !isClosed(section) && closed.add(section) : closed.remove(section)) {
            effects.tell(Event.Topic.SECTION, section, close ? "closed" : "reopened");
        }
    }

    void setNumber(String section, Optional<String> number) {
        String before = number.isPresent() ? numbers.put(section, number.get()) : numbers.remove(section);
        if (!number.equals(Optional.ofNullable(before))) {
            effects.tell(Event.Topic.TRAIN_NUMBER, section, number.orElse("none"));
        }
    }

    /** Carries a number on with its train. Vehicles that already stand there keep theirs. */
    void passNumber(String from, String to) {
        if (numbers.containsKey(from) && !numbers.containsKey(to)) {
            setNumber(to, Optional.of(numbers.get(from)));
        }
    }

    void eraseNumbersLeftBehind(Predicate<String> isLocked) {
        for (String section : List.copyOf(numbers.keySet())) {
            if (isFree(section) && !isLocked.test(section)) {
                setNumber(section, Optional.empty());
            }
        }
    }

    void transfer(StateTransfer state) {
        occupancy.replaceAll((section, present) -> state.constant(OCCUPANCIES, present));
        state.someOf(names, closed);
    }
}
