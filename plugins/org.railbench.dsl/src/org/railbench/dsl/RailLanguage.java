package org.railbench.dsl;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.railbench.dsl.scenario.ScenarioReader;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.dsl.syntax.RowText;
import org.railbench.dsl.syntax.SyntaxExplainer;
import org.railbench.dsl.syntax.SyntaxProblem;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.firmware.FirmwareLimits;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.RailFile;
import org.railbench.model.rail.ScenarioBlock;
import org.railbench.model.rail.StationBlock;
import org.railbench.simulator.scenario.Scenario;
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.LinkedStation;
import org.railbench.station.names.StationIndex;

/** The way into the language: text in, model and findings out. */
public final class RailLanguage {
    /** The newest version of the language that this release reads. */
    private static final int VERSION = 1;

    private static final Pattern STATED_VERSION =
            Pattern.compile("(?s)(?:\\s|//[^\\n]*+|/\\*.*?\\*/)*+language\\s+(\\d+)\\b");

    @Inject
    private IParser parser;

    @Inject
    private RailLinker linker;

    @Inject
    private IGrammarAccess grammarAccess;

    @Inject
    private Provider<SyntaxExplainer> explainer;

    @Inject
    private Provider<RowText> rowText;

    @Inject
    private Provider<NameSyntax> names;

    /** The language outside the workbench, set up on first use. */
    public static RailLanguage standalone() {
        return Standalone.LANGUAGE;
    }

    public NameSyntax names() {
        return names.get();
    }

    public Grammar grammar() {
        return grammarAccess.getGrammar();
    }

    /** Finds syntax errors only. */
    public RailDocument parse(SourceText source) {
        TextReporter reporter = new TextReporter(source);
        return new RailDocument(source, parse(source, reporter), List.of(), reporter.diagnostics());
    }

    /** Runs every check. */
    public RailDocument check(SourceText source) {
        return check(source, this::checkAlone);
    }

    /** Checks files one after another, those of a folder together, and analyses no station twice. */
    public Function<SourceText, RailDocument> series() {
        FolderMemory memory = new FolderMemory(this::checkAlone);
        return source -> check(source, memory);
    }

    private RailDocument check(SourceText source, Function<SourceText, RailDocument> reader) {
        RailDocument alone = reader.apply(source);
        TextReporter reporter = new TextReporter(source, alone.diagnostics());
        Neighbours neighbours = new Neighbours(source.name(), reader);
        ScenarioReader scenarioReader = new ScenarioReader(alone.stations(), neighbours, reporter);
        List<Scenario> scenarios = alone.blocks().stream()
                .flatMap(block -> block instanceof ScenarioBlock scenario
                        ? scenarioReader.read(scenario).stream()
                        : Stream.empty())
                .toList();
        Trains trains = alone.model().map(file -> Trains.check(file, reporter)).orElse(Trains.NONE);
        return new RailDocument(
                source,
                alone.model(),
                alone.stations(),
                scenarios,
                trains,
                neighbours.consulted(),
                reporter.diagnostics());
    }

    /** The stations that a file's scenarios can speak of besides its own. */
    public List<StationAnalysis> stationsBeside(SourceText source) {
        return new Neighbours(source.name(), this::checkAlone).get();
    }

    /** Parses and links a file and checks its stations, which is all that a file beside it needs. */
    private RailDocument checkAlone(SourceText source) {
        TextReporter reporter = new TextReporter(source);
        Optional<RailFile> model = parse(source, reporter);
        List<StationAnalysis> stations =
                model.map(file -> checkStations(file, reporter)).orElse(List.of());
        return new RailDocument(source, model, stations, reporter.diagnostics());
    }

    private List<StationAnalysis> checkStations(RailFile file, TextReporter reporter) {
        Map<StationBlock, LinkedStation> linked = linker.link(file);
        List<StationAnalysis> stations = new ArrayList<>();
        Map<String, Block> byName = new HashMap<>();
        for (Block block : file.getBlocks()) {
            Block earlier = Blocks.isBuilt(block) ? byName.putIfAbsent(block.getName(), block) : null;
            if (earlier != null) {
                reporter.report(
                        Blocks.clashOf(block, earlier),
                        block,
                        "There is already a %s %s, on line %d."
                                .formatted(Blocks.kindOf(earlier), block.getName(), reporter.lineOf(earlier)));
            }
            if (block instanceof StationBlock station) {
                stations.add(analyse(linked.get(station), reporter));
            }
        }
        return stations;
    }

    /** Runs every check on an editor's text, which has not passed the checks for reading a file. */
    public RailDocument checkUnsaved(SourceText source) {
        try {
            TextFile.requireText(source);
            return check(source);
        } catch (UnreadableTextException refused) {
            return new RailDocument(source, Optional.empty(), List.of(), List.of(refused.diagnostic()));
        } catch (RuntimeException bug) {
            // An editor without marks would say that the station is sound.
            Diagnostic unchecked = new Diagnostic(
                    EditorCheck.INTERNAL_ERROR,
                    "This file is not checked, because Railbench failed: " + bug,
                    Location.startOf(source.name()));
            return new RailDocument(source, Optional.empty(), List.of(), List.of(unchecked));
        }
    }

    /** The text of a new file. Parsing it tells whether the name is allowed. */
    public String emptyStation(String name) {
        return "language " + VERSION + "\n\nstation " + names.get().write(name) + " {\n}\n";
    }

    /** One route as a row of the station's table. */
    public String rowOf(Route route, StationIndex station) {
        return rowText.get().of(route, station);
    }

    /** The document's text with these routes added to a station's table. */
    public String withRoutes(RailDocument document, StationAnalysis station, List<Route> routes) {
        StationIndex index = station.index();
        RowText text = rowText.get();
        return RowInsertion.insert(
                document.source().text(),
                station.block(),
                routes.stream().map(route -> text.of(route, index)).toList());
    }

    private static StationAnalysis analyse(LinkedStation station, TextReporter reporter) {
        StationAnalysis analysis = StationAnalysis.run(station, reporter);
        analysis.wiring().ifPresent(wiring -> FirmwareLimits.check(analysis.block(), wiring.bus(), reporter));
        return analysis;
    }

    private Optional<RailFile> parse(SourceText source, TextReporter reporter) {
        // A newer version may have a syntax that means nothing here, so it is looked for before parsing.
        Matcher version = STATED_VERSION.matcher(source.text());
        if (version.lookingAt() && !version.group(1).matches("0*" + VERSION)) {
            reporter.report(
                    TextCheck.LANGUAGE_VERSION,
                    version.start(1),
                    version.group(1).length(),
                    "This release of Railbench reads language " + VERSION
                            + " only. A later version needs a newer release.");
            return Optional.empty();
        }
        IParseResult result = parser.parse(new StringReader(source.text()));
        if (result.hasSyntaxErrors()) {
            reportSyntax(source, result, reporter);
            return Optional.empty();
        }
        if (result.getRootASTElement() instanceof RailFile file
                && !file.getBlocks().isEmpty()) {
            return Optional.of(file);
        }
        reporter.report(
                TextCheck.EMPTY_FILE,
                0,
                0,
                "The file holds no station and no train configuration. A station begins with: station NAME {");
        return Optional.empty();
    }

    private void reportSyntax(SourceText source, IParseResult result, TextReporter reporter) {
        List<SyntaxProblem> problems = explainer.get().explain(source.text());
        problems.forEach(
                problem -> reporter.report(TextCheck.SYNTAX, problem.offset(), problem.length(), problem.message()));
        if (problems.isEmpty()) {
            // The words are in order, so it is a name or number that its converter refused.
            for (INode node : result.getSyntaxErrors()) {
                reporter.report(
                        TextCheck.BAD_TOKEN,
                        node.getOffset(),
                        node.getLength(),
                        node.getSyntaxErrorMessage().getMessage());
            }
        }
    }

    private static final class Standalone {
        static final RailLanguage LANGUAGE =
                new RailStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(RailLanguage.class);
    }
}
