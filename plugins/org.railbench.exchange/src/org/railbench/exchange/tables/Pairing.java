package org.railbench.exchange.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Row;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Finds for each row of the sheet the station's row that it stands for, and an id for each new one. */
final class Pairing {
    private final List<Draft> drafts;
    private final Headings headings;
    private final Set<Row> unpaired;

    private Pairing(List<Draft> drafts, StationIndex station, Headings headings) {
        this.drafts = drafts;
        this.headings = headings;
        unpaired = new LinkedHashSet<>(station.all(Row.class));
    }

    /** Returns the station's rows that the sheet lacks. */
    static Set<Row> pair(List<Draft> drafts, StationIndex station, Headings headings) {
        Pairing pairing = new Pairing(drafts, station, headings);
        Map<List<Object>, List<Row>> byEnds =
                station.all(Row.class).stream().collect(Collectors.groupingBy(Pairing::endsOf));
        // Alternative paths share their ends, so the surer signs go first.
        pairing.pairWhere(
                byEnds,
                (draft, row) -> Set.copyOf(draft.points).equals(Set.copyOf(Positions.settings(row.getPoints()))));
        pairing.pairWhere(byEnds, (draft, row) -> draft.id.equals(Names.nameOf(row)));
        pairing.pairWhere(byEnds, (draft, row) -> draft.id.isEmpty());
        pairing.nameNewRoutes();
        return pairing.unpaired;
    }

    private static List<Object> endsOf(Row row) {
        return List.of(
                row.isShunt(), row.getFrom().getWrittenName(), row.getTo().getWrittenName());
    }

    private void pairWhere(Map<List<Object>, List<Row>> byEnds, BiPredicate<Draft, Row> same) {
        for (Draft draft : drafts) {
            byEnds.getOrDefault(List.of(draft.kind == RouteKind.SHUNT, draft.from, draft.to), List.of()).stream()
                    .filter(row -> draft.replaces.isEmpty() && unpaired.contains(row) && same.test(draft, row))
                    .findFirst()
                    .ifPresent(row -> {
                        unpaired.remove(row);
                        draft.inherit(row, headings);
                    });
        }
    }

    private void nameNewRoutes() {
        Set<String> taken = new HashSet<>();
        unpaired.forEach(row -> taken.add(Names.nameOf(row)));
        drafts.forEach(draft -> taken.add(draft.id));
        Map<String, Integer> uses = new HashMap<>();
        for (Draft draft : drafts) {
            String plain = Names.defaultRouteId(draft.from, draft.to);
            while (draft.id.isEmpty()) {
                int use = uses.merge(plain, 1, Integer::sum);
                String id = use == 1 ? plain : plain + "-" + use;
                draft.id = taken.add(id) ? id : "";
            }
        }
    }
}
