package org.railbench.exchange.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;
import org.railbench.signing.internal.Checksums;

/** The first page: what the document covers, how it stands, and room to sign it if it has no fault. */
record Cover(String name, Optional<Station> station, Standing standing) {
    /** Of the text as a library carries it, so that the two can be matched. */
    String checksum() {
        return Checksums.sha256(standing.document().source().text().getBytes(UTF_8));
    }

    void write(Markup out) {
        out.element("p class=\"kind\"", standing.isFaulty() ? "Draft of a station's design" : "Approval document")
                .element("h1", name)
                .raw("\n<p class=\"verdict\">")
                .element("strong", standing.headline())
                .element("span", standing.advice())
                .raw("</p>\n<table class=\"facts\">\n");
        station.ifPresent(whole -> out.row(List.of("Extent", extent(whole))));
        // The folder is left out: it is the author's own, and would make equal stations give different documents.
        out.row(List.of("Source file", standing.document().source().name().replaceFirst("(?s).*[/\\\\]", "")))
                .row(List.of("SHA-256 of its text", checksum()))
                .row(List.of("Checks", standing.findings()))
                .row(List.of("Proof", standing.proof().summary()))
                .raw("</table>\n")
                .paragraph("The checksum is of the text in UTF-8 with LF line ends. A library built from it holds that"
                        + " text as META-INF/railbench/source.rail. Railbench is not certified for safety use: its"
                        + " checks and proof support a review, and do not replace one.");
        if (!standing.isFaulty()) {
            out.raw("<table class=\"signatures\"><thead><tr>");
            List.of("Role", "Name", "Organisation", "Date", "Signature").forEach(heading -> out.element("th", heading));
            out.raw("</tr></thead><tbody>\n");
            List.of("Designer", "Checker", "Approver").forEach(role -> out.row(List.of(role, "", "", "", "")));
            out.raw("</tbody></table>\n");
        }
    }

    private static String extent(Station station) {
        Infrastructure layout = station.infrastructure();
        Conflicts conflicts = Conflicts.of(station);
        long pairs = station.routes().stream()
                        .mapToLong(route -> conflicts.with(route).size())
                        .sum()
                / 2;
        long points = layout.elements().stream()
                .filter(element -> element.kind() == ElementKind.POINT || element.kind() == ElementKind.SLIP)
                .count();
        return Wording.commas(List.of(
                Wording.count(layout.sections().size(), "section"),
                Wording.count(points, "point"),
                Wording.count(layout.signals().size(), "signal"),
                Wording.count(station.routes().size(), "route"),
                Wording.count(pairs, "conflicting pair"),
                Wording.count(layout.wiring().modules().size(), "module")));
    }
}
