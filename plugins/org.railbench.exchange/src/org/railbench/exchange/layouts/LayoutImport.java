package org.railbench.exchange.layouts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.exchange.layouts.convert.Conversion;
import org.railbench.exchange.layouts.railjson.RailJsonReader;
import org.railbench.exchange.layouts.railml2.Railml2Reader;
import org.railbench.exchange.layouts.railml3.Railml3Reader;
import org.railbench.exchange.layouts.source.SourceException;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.table.Table;
import org.railbench.exchange.layouts.tree.JsonTree;
import org.railbench.exchange.layouts.tree.SourceFile;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.exchange.layouts.tree.XmlTree;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.TrackElement;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Severity;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.StationIndex;

/** Makes a station of a railML 2, railML 3 or RailJSON file, which it tells apart by their content. */
public final class LayoutImport {
    private LayoutImport() {}

    /** Whether the file begins as XML or JSON does, and so is no spreadsheet. */
    public static boolean recognises(Path file) throws IOException {
        return SourceFile.beginsAsMarkup(file);
    }

    /**
     * Reads a file and writes none.
     *
     * @param target the file that the text is meant for, which the findings of the checks name
     * @param stationName if empty, the source's own name or else that of its file
     */
    public static ImportedStation read(Path file, String target, Optional<String> stationName)
            throws IOException, ImportException {
        try {
            Survey survey = survey(file);
            String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
            return convert(survey, stationName.or(survey::name).orElse(stem), target);
        } catch (SourceException bad) {
            Location place = new Location(file.toString(), bad.line(), bad.column(), 0, "");
            throw new ImportException(new Diagnostic(ImportCheck.NOT_IMPORTED, bad.getMessage(), place));
        }
    }

    private static Survey survey(Path file) throws IOException {
        Survey survey = new Survey();
        survey.note(Topic.DEFAULT_TIMERS);
        String text = SourceFile.read(file, survey);
        Tag root;
        if (text.stripLeading().startsWith("{")) {
            root = JsonTree.parse(text);
            RailJsonReader.read(root, survey);
        } else {
            root = XmlTree.parse(text);
            readRailml(root, survey);
        }
        root.unread().forEach(what -> survey.note(Topic.UNREAD, what));
        return survey;
    }

    private static void readRailml(Tag root, Survey survey) {
        if (!root.name().equalsIgnoreCase("railml") && !root.name().equals("infrastructure")) {
            throw root.problem("This is XML but not railML: its root is <%s>, not <railml> or <infrastructure>."
                    .formatted(root.name()));
        }
        List<Tag> candidates = root.name().equals("infrastructure") ? List.of(root) : root.peek("infrastructure");
        for (Tag infrastructure : candidates) {
            if (!infrastructure.peek("topology").isEmpty()) {
                Railml3Reader.read(root, infrastructure.read(), survey);
                return;
            }
            if (!infrastructure.peek("tracks").isEmpty()) {
                Railml2Reader.read(root, infrastructure.read(), survey);
                return;
            }
        }
        throw root.problem("This railML file holds no track layout: it has no <infrastructure> with <tracks>"
                + " (railML 2) or <topology> (railML 3).");
    }

    private static ImportedStation convert(Survey survey, String name, String target) {
        Conversion conversion = new Conversion(survey);
        RailDocument document = check(conversion.text(name, List.of(), List.of()), target);
        List<ImportReport.SourceRow> fates = List.of();
        Optional<Layout> layout = document.stations().stream().findFirst().flatMap(StationAnalysis::layout);
        if (layout.isPresent()) {
            Table table = new Table(survey, conversion.lookup(), layout.get());
            fates = table.fates().stream()
                    .map(fate -> new ImportReport.SourceRow(fate.name(), fate.rows(), fate.remarks()))
                    .toList();
            conversion.draw(document.stations().get(0));

            StationIndex index = document.stations().get(0).index();
            List<String> rows = table.rows().stream()
                    .map(route -> RailLanguage.standalone().rowOf(route, index))
                    .toList();
            // The whole text is written again, since its comments and drawing depend on what was found since.
            document = check(conversion.text(name, rows, table.comments()), target);
        }
        return new ImportedStation(document, report(survey, document, fates));
    }

    private static RailDocument check(String text, String target) {
        if (text.getBytes(StandardCharsets.UTF_8).length > TextFile.MOST_BYTES) {
            throw new SourceException(
                    1,
                    "The station would be larger than the %d MiB that a .rail file may have. Import a smaller area."
                            .formatted(TextFile.MOST_BYTES >> 20));
        }
        return RailLanguage.standalone().check(new SourceText(target, text));
    }

    private static ImportReport report(Survey survey, RailDocument document, List<ImportReport.SourceRow> fates) {
        List<ImportReport.Note> notes = new ArrayList<>();
        survey.notes()
                .forEach((topic, items) -> notes.add(new ImportReport.Note(
                        topic.kind().toString(), topic.code(), topic.sentence(), List.copyOf(items))));
        return new ImportReport(survey.format(), survey.counts(), counts(document), notes, fates);
    }

    private static Map<String, Integer> counts(RailDocument document) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        document.stations().stream().flatMap(found -> found.station().stream()).forEach(station -> {
            Infrastructure built = station.infrastructure();
            built.elements().stream()
                    .map(TrackElement::kind)
                    .sorted()
                    .forEach(kind -> counts.merge(Wording.word(kind) + "s", 1, Integer::sum));
            counts.put("sections", built.sections().size());
            counts.put("signals", built.signals().size());
            counts.put("routes", station.routes().size());
        });
        return counts;
    }

    private enum ImportCheck implements Check {
        NOT_IMPORTED;

        @Override
        public Severity severity() {
            return Severity.ERROR;
        }
    }
}
