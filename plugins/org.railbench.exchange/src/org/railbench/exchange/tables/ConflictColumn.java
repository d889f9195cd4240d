package org.railbench.exchange.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.StationIndex;

/** The column of conflicts lists them all, but a row declares only those that do not follow from its path. */
final class ConflictColumn {
    private final Map<Draft, List<String>> listed = new LinkedHashMap<>();
    private final Map<String, Route> routes = new HashMap<>();
    private final Conflicts implied;

    ConflictColumn(List<Draft> drafts, StationIndex station, Layout layout, Headings headings, Findings findings) {
        Map<Draft, List<String>> inherited = new HashMap<>();
        for (Draft draft : drafts) {
            inherited.put(draft, draft.declaredConflicts);
            draft.declaredConflicts = List.of();
            routes.putIfAbsent(draft.id, draft.route());
        }
        implied = Conflicts.of(drafts.stream().map(Draft::route).toList(), layout.couplings());
        for (Draft draft : drafts) {
            try {
                listed.put(draft, new Cells(draft.row, headings, station).names(Column.CONFLICTS, routes::containsKey));
                declare(draft, inherited.get(draft));
            } catch (CellException unreadable) {
                findings.inCell(SheetCheck.TABLE_CELL, draft.row, unreadable.column(), unreadable.getMessage());
            }
        }
    }

    /** What the station declares stays, as long as the sheet lists it or does not know the other route. */
    private void declare(Draft draft, List<String> inherited) {
        Route route = draft.route();
        List<String> ids = listed.get(draft);
        draft.declaredConflicts = Stream.concat(
                        inherited.stream().filter(id -> ids.contains(id) || !routes.containsKey(id)),
                        ids.stream()
                                .filter(id -> !routes.containsKey(id)
                                        || implied.between(route, routes.get(id))
                                                .isEmpty()))
                .distinct()
                .toList();
    }

    void reportUnlisted(Findings findings) {
        listed.forEach((draft, ids) -> {
            List<String> unlisted = implied.with(routes.get(draft.id)).stream()
                    .map(Route::id)
                    .filter(id -> !ids.contains(id))
                    .toList();
            if (!unlisted.isEmpty()) {
                findings.inCell(
                        SheetCheck.TABLE_LACKS_CONFLICT,
                        draft.row,
                        Column.CONFLICTS,
                        "Route %s also conflicts with %s, and will never be set together with them."
                                .formatted(draft.id, Wording.and(unlisted)));
            }
        });
    }
}
