package org.railbench.exchange.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.generating.Markup;
import org.railbench.model.generating.Template;
import org.railbench.station.StationAnalysis;

/** One page of HTML that holds all an approver reads, and needs nothing from outside itself. */
final class ApprovalDocument {
    /** Enough of the checksum to tell a page of one version from a page of another. */
    private static final int SHORT_CHECKSUM = 16;

    private record Chapter(String id, String title, Consumer<Markup> content) {}

    private final RailDocument document;
    private final StationAnalysis analysis;
    private final Optional<Station> station;
    private final Standing standing;
    private final Markup out = new Markup();

    private ApprovalDocument(StationAnalysis analysis, Standing standing) {
        this.document = standing.document();
        this.analysis = analysis;
        this.station = analysis.station();
        this.standing = standing;
    }

    static String of(StationAnalysis analysis, Standing standing) {
        return new ApprovalDocument(analysis, standing).write();
    }

    private String write() {
        Cover cover = new Cover(analysis.name(), station, standing);
        List<Chapter> chapters = List.of(
                new Chapter("plan", "Scheme plan", page -> PlanSheets.write(Export.planOf(analysis), page)),
                tables("layout", "Layout and times", LayoutTables::write),
                tables("routes", "Interlocking table", LayoutTables::writeRoutes),
                tables("conflicts", "Conflict matrix", ConflictMatrix::write),
                tables("aspects", "Signals and aspects", AspectTables::write),
                tables("wiring", "Wiring", (whole, page) -> WiringTables.write(whole, !document.hasErrors(), page)),
                new Chapter("checks", "Check results", this::checks),
                new Chapter("proof", "Proof", standing.proof()::write));
        head(cover.checksum());
        out.raw(
                standing.isFaulty()
                        ? "<body class=\"faulty\">\n<div class=\"stamp\">NOT FOR APPROVAL</div>\n"
                        : "<body>\n");
        cover.write(out);
        out.raw("<nav><h3>Contents</h3>\n");
        chapters.forEach(chapter -> out.element("a href=\"#" + chapter.id() + "\"", heading(chapter, chapters))
                .raw("\n"));
        out.raw("</nav>\n");
        for (Chapter chapter : chapters) {
            out.raw("<section id=\"" + chapter.id() + "\">").element("h2", heading(chapter, chapters));
            chapter.content().accept(out);
            out.raw("</section>\n");
        }
        return out.paragraph("End of the document.").raw("</body>\n</html>\n").toString();
    }

    private static String heading(Chapter chapter, List<Chapter> chapters) {
        return chapters.indexOf(chapter) + 1 + ". " + chapter.title();
    }

    private Chapter tables(String id, String title, BiConsumer<Station, Markup> content) {
        return new Chapter(
                id,
                title,
                page -> station.ifPresentOrElse(
                        whole -> content.accept(whole, page),
                        () -> page.element(
                                "p class=\"withheld\"", "This cannot be given until the errors are corrected.")));
    }

    private void head(String checksum) {
        out.raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .raw("<meta name=\"viewport\" content=\"width=device-width\">\n")
                .raw(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
                .element(
                        "title", analysis.name() + (standing.isFaulty() ? ": NOT FOR APPROVAL" : ": approval document"))
                .raw("\n<style>\n");
        out.raw(Template.fill(
                        ApprovalDocument.class,
                        "approval.css",
                        Map.of(
                                "station",
                                inCss(analysis.name()),
                                "headline",
                                inCss(standing.headline()),
                                "checksum",
                                checksum.substring(0, SHORT_CHECKSUM))))
                .raw("</style>\n</head>\n");
    }

    /** Leaves nothing that could end a string or the style sheet. */
    private static String inCss(String text) {
        return text.codePoints()
                .mapToObj(letter -> Character.isLetterOrDigit(letter) || " ,:".indexOf(letter) >= 0
                        ? Character.toString(letter)
                        : "\\%x ".formatted(letter))
                .collect(Collectors.joining());
    }

    private void checks(Markup page) {
        page.paragraph("The checks of the whole file found " + standing.findings() + ".");
        List<Diagnostic> findings = new ArrayList<>(document.errors());
        document.diagnostics().stream().filter(finding -> !finding.isError()).forEach(findings::add);
        page.denseTable(
                List.of("Severity", "Line", "Finding", "Code"),
                findings.stream()
                        .map(finding -> List.of(
                                finding.isError() ? "ERROR" : "warning",
                                String.valueOf(finding.location().line()),
                                finding.message(),
                                finding.check().code()))
                        .toList());
    }
}
