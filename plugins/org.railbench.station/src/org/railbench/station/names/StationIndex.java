package org.railbench.station.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Member;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.StationBlock;

/** A station's declarations by name and by type. Editors and views share one across threads. */
public final class StationIndex {
    private final StationBlock station;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, List<Named>> byName = new LinkedHashMap<>();
    private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();

    public StationIndex(StationBlock station) {
        this.station = station;
        for (Member member : station.getMembers()) {
            members.add(member);
            if (member instanceof SectionBlock section) {
                members.addAll(section.getElements());
            }
        }
        for (Named named : all(Named.class)) {
            // A row that is still being typed may lack an end.
            if (!(named instanceof Row row) || row.getFrom() != null && row.getTo() != null) {
                byName.computeIfAbsent(Names.nameOf(named), unused -> new ArrayList<>(1))
                        .add(named);
            }
        }
    }

    public StationBlock station() {
        return station;
    }

    /** The members of a type in the order of the text, those inside sections included. */
    @SuppressWarnings("unchecked")
    public <T> List<T> all(Class<T> type) {
        return (List<T>) byType.computeIfAbsent(
                type, unused -> members.stream().filter(type::isInstance).toList());
    }

    public List<Named> sections() {
        return all(Named.class).stream()
                .filter(named -> Names.is(named, Kind.SECTION))
                .toList();
    }

    public List<Named> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The declarations grouped by name. */
    Collection<List<Named>> namesakes() {
        return byName.values();
    }
}
