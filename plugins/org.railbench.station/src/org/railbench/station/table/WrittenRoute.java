package org.railbench.station.table;

import java.util.OptionalInt;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.layout.Positions;
import org.railbench.station.names.Names;

/** A row of the table: its place in the text and what it says. */
public record WrittenRoute(Row row, Route route) {
    /** The row's references must all be linked. */
    public static WrittenRoute of(Row row) {
        return new WrittenRoute(
                row,
                new Route(
                        Names.nameOf(row),
                        row.isShunt() ? RouteKind.SHUNT : RouteKind.TRAIN,
                        row.getFrom().getWrittenName(),
                        row.getTo().getWrittenName(),
                        Names.elementKind(row.getTo().getTarget()),
                        Names.written(row.getVia()),
                        Positions.settings(row.getPoints()),
                        row.getLimit() == null ? OptionalInt.empty() : OptionalInt.of(row.getLimit()),
                        Positions.settings(row.getFlank()),
                        Names.written(row.getFouling()),
                        Names.written(row.getOverlap()),
                        Positions.settings(row.getOverlapPoints()),
                        Names.written(row.getCloses()),
                        Names.written(row.getConflicts())));
    }

    SignalPost start() {
        return (SignalPost) row.getFrom().getTarget();
    }

    Named end() {
        return row.getTo().getTarget();
    }

    /** Such as "Route L-L1", to start a sentence. */
    String subject() {
        return "Route " + route.id();
    }
}
