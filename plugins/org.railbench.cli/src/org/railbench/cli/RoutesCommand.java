package org.railbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.cli.output.RoutesJson;
import org.railbench.cli.output.RoutesText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Turnout;
import org.railbench.station.StationAnalysis;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;
import org.railbench.station.reports.RouteTable;
import org.railbench.station.routes.Derivation;
import org.railbench.station.routes.TooManyRoutesException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "routes",
        header = "List a station's routes and conflicts, or derive them.",
        description = "Prints the interlocking table as written, or as the layout implies it.",
        footer = "%nExamples:%n  railbench routes examples/lhota/lhota.rail --why%n  railbench routes new.rail --write")
final class RoutesCommand implements Job {
    enum Format {
        TEXT,
        CSV,
        JSON
    }

    @Parameters(paramLabel = "FILE", description = "The .rail file.")
    private Path path;

    @Option(names = "--derive", description = "Derive the table from the layout, whatever is written.")
    private boolean derive;

    @Option(names = "--no-flank", description = "Derive without flank protection.")
    private boolean noFlank;

    @Option(names = "--write", description = "Add to the file the rows that its table lacks.")
    private boolean write;

    @Mixin
    private StationChoice choice;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default), csv or json.")
    private Format format;

    @Option(names = "--why", description = "In text, give the reasons for each conflict.")
    private boolean why;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        if (noFlank && !derive && !write) {
            throw new Refusal(Status.WRONG_USAGE, "--no-flank goes with --derive or --write.");
        }
        path = Sources.stationFile(path, terminal);
        Sources.Source source = Sources.check(path, terminal);
        try {
            return print(write ? addMissingRows(source, terminal) : source.document(), terminal);
        } catch (TooManyRoutesException tooMany) {
            throw new Refusal(Status.FAILED, path + ": " + tooMany.getMessage());
        }
    }

    private RailDocument addMissingRows(Sources.Source source, Terminal terminal)
            throws IOException, Refusal, TooManyRoutesException {
        RailDocument document = source.document();
        StationAnalysis station = choose(document, terminal);
        if (!station.hasSoundTable()) {
            printErrors(document, terminal);
            throw new Refusal(
                    Status.FAILED, "Nothing was written: a faulty row might be added a second time. Correct it first.");
        }
        List<Route> missing = station.missingRoutes(!noFlank);
        terminal.note(
                missing.isEmpty()
                        ? "The table lacks no route."
                        : "Adding " + Wording.count(missing.size(), "route") + " to " + path + ".");
        if (missing.isEmpty()) {
            return document;
        }
        String text = RailLanguage.standalone().withRoutes(document, station, missing);
        source.file().orElseThrow().rewrite(text);
        return RailLanguage.standalone().check(new SourceText(path.toString(), text));
    }

    private Status print(RailDocument document, Terminal terminal) throws IOException, Refusal, TooManyRoutesException {
        StationAnalysis station = choose(document, terminal);
        Layout layout = station.layout().orElseThrow();
        Derivation derivation = new Derivation(layout, !noFlank);
        List<Route> routes = derive ? derivation.wholeTable() : station.writtenRoutes();
        List<Turnout> tooSlow = derive || write ? derivation.pointsTooSlowForTrains() : List.of();
        if (!tooSlow.isEmpty()) {
            terminal.note("No train route is derived that diverges at %s: no aspect shows less than 40 km/h."
                    .formatted(Wording.or(tooSlow.stream().map(Names::describe).toList())));
        }
        Conflicts conflicts = Conflicts.of(routes, layout.couplings());
        switch (format) {
            case CSV -> RouteTable.writeCsv(routes, conflicts, terminal.out());
            case JSON -> RoutesJson.write(station.name(), routes, conflicts, terminal.out());
            default -> RoutesText.write(station.name(), routes, conflicts, why, terminal.out());
        }
        // A derived table owes nothing to the written one, so errors there do not concern it.
        boolean failed = document.hasErrors() && (write || !derive);
        if (failed) {
            printErrors(document, terminal);
        }
        return Status.failedIf(failed);
    }

    /** The station asked for, provided that its layout is sound. */
    private StationAnalysis choose(RailDocument document, Terminal terminal) throws Refusal {
        Optional<StationAnalysis> chosen =
                choice.in(document).filter(station -> station.layout().isPresent());
        if (chosen.isEmpty()) {
            printErrors(document, terminal);
            throw new Refusal(Status.FAILED, "No routes can be given until these errors are corrected.");
        }
        return chosen.get();
    }

    private static void printErrors(RailDocument document, Terminal terminal) {
        terminal.out().flush();
        DiagnosticsText.write(document.errors(), terminal.err());
    }
}
