package org.railbench.exchange.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Row;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;

/** A route as it is put together: from a row of the sheet, and from the station's own row for what the sheet lacks. */
final class Draft {
    final SheetRow row;
    String id = "";
    RouteKind kind;
    String from;
    String to;
    ElementKind toKind;
    List<String> sections;
    List<PointSetting> points;
    OptionalInt limit;
    List<PointSetting> flank;
    List<String> fouling;
    List<String> overlap;
    List<PointSetting> overlapPoints;
    List<String> levelCrossings;
    List<String> declaredConflicts = List.of();

    /** The station's row that this one stands for. */
    Optional<Row> replaces = Optional.empty();

    Draft(SheetRow row) {
        this.row = row;
    }

    Route route() {
        return new Route(
                id,
                kind,
                from,
                to,
                toKind,
                sections,
                points,
                limit,
                flank,
                fouling,
                overlap,
                overlapPoints,
                levelCrossings,
                declaredConflicts);
    }

    /** Takes from the station's row all that the sheet has no column for, so that no protection is lost unseen. */
    void inherit(Row written, Headings headings) {
        replaces = Optional.of(written);
        if (id.isEmpty()) {
            id = Names.nameOf(written);
        }
        if (!headings.has(Column.LIMIT) && written.getLimit() != null) {
            limit = OptionalInt.of(written.getLimit());
        }
        flank = headings.has(Column.FLANK) ? flank : Positions.settings(written.getFlank());
        fouling = headings.has(Column.FOULING) ? fouling : Names.written(written.getFouling());
        overlap = headings.has(Column.OVERLAP) ? overlap : Names.written(written.getOverlap());
        if (!headings.has(Column.OVERLAP_POINTS) && !overlap.isEmpty()) {
            overlapPoints = Positions.settings(written.getOverlapPoints());
        }
        levelCrossings = headings.has(Column.LEVEL_CROSSINGS) ? levelCrossings : Names.written(written.getCloses());
        declaredConflicts = Names.written(written.getConflicts());
    }
}
