package org.railbench.exchange.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;
import org.railbench.station.reports.RouteTable;

/** What the plan cannot show of a layout, and the interlocking table. */
final class LayoutTables {
    private LayoutTables() {}

    static void write(Station station, Markup out) {
        Infrastructure layout = station.infrastructure();
        out.paragraph(
                layout.speed().isPresent()
                        ? "The line speed is " + Terms.speed(layout.speed()) + "."
                        : "No line speed is stated, so only a route's own limit restricts it.");
        out.element("h3", "Track elements").raw("<div class=\"halves\">");
        out.denseTable(
                List.of("Element", "Kind", "Section", "Length", "Diverging speed", "Drive"),
                layout.elements().stream()
                        .filter(element -> element.kind() != ElementKind.BUFFER)
                        .map(LayoutTables::row)
                        .toList());
        out.raw("</div>\n");
        if (!layout.couplings().isEmpty()) {
            out.element("h3", "Coupled points");
            layout.couplings()
                    .forEach(couple -> out.paragraph(Wording.commas(couple.members()) + "; or all the other way."));
        }
        if (!layout.levelCrossings().isEmpty()) {
            out.element("h3", "Level crossings")
                    .table(
                            List.of("Level crossing", "Sections"),
                            layout.levelCrossings().stream()
                                    .map(road -> List.of(road.name(), Wording.commas(road.sections())))
                                    .toList());
        }
        out.element("h3", "Timers").settings(Terms.timers(station.timers()));
    }

    private static List<String> row(TrackElement element) {
        return List.of(
                element.name(),
                Wording.word(element.kind()),
                element.section().orElse(""),
                Terms.length(element.length()),
                Terms.speed(element.divergingSpeed()),
                element.drive() == TrackElement.Drive.NONE ? "" : Wording.word(element.drive()));
    }

    static void writeRoutes(Station station, Markup out) {
        if (station.routes().isEmpty()) {
            out.paragraph("The station has no routes.");
            return;
        }
        List<RouteTable.Column> columns = new ArrayList<>(RouteTable.COLUMNS);
        columns.add(new RouteTable.Column("Declared conflicts", route -> Wording.commas(route.declaredConflicts())));
        out.paragraph("Sections are in the order of travel, and limits in km/h.");
        List<String> unused = out.denseTable(
                columns.stream().map(RouteTable.Column::heading).toList(),
                station.routes().stream()
                        .map(route -> columns.stream()
                                .map(column -> column.cell().apply(route))
                                .toList())
                        .toList());
        if (!unused.isEmpty()) {
            out.paragraph("Empty for every route, and so left out: "
                    + Wording.commas(unused).toLowerCase(Locale.ROOT) + ".");
        }
    }
}
