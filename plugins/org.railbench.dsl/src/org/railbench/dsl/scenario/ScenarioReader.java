package org.railbench.dsl.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.ScenarioBlock;
import org.railbench.model.rail.ScenarioStep;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Scenario;
import org.railbench.station.StationAnalysis;

/** Reads the scenarios of one file, whose stations are in that file or beside it. */
public final class ScenarioReader {
    private final List<StationAnalysis> own;
    private final Supplier<List<StationAnalysis>> neighbours;
    private final Reporter reporter;

    public ScenarioReader(List<StationAnalysis> own, Supplier<List<StationAnalysis>> neighbours, Reporter reporter) {
        this.own = own;
        this.neighbours = neighbours;
        this.reporter = reporter;
    }

    /** Empty if it has errors, or its station has such as to keep it from running. */
    public Optional<Scenario> read(ScenarioBlock block) {
        return stationOf(block).flatMap(station -> {
            int errorsBefore = reporter.errorCount();
            StepReader steps = new StepReader(station);
            List<Scenario.Line> lines = new ArrayList<>();
            for (ScenarioStep step : block.getSteps()) {
                INode node = NodeModelUtils.findActualNodeFor(step);
                lines.add(new Scenario.Line(steps.read(step, reporter), node.getOffset(), node.getLength()));
            }
            if (lines.stream()
                    .map(Scenario.Line::action)
                    .noneMatch(action -> action instanceof Action.Expect || action instanceof Action.ExpectRefusal)) {
                reporter.report(
                        ScenarioCheck.NOTHING_EXPECTED,
                        block,
                        "This scenario expects nothing, so only an accident or a refusal would fail it.");
            }
            return reporter.errorCount() > errorsBefore
                    ? Optional.empty()
                    : Optional.of(new Scenario(block.getName(), station, lines));
        });
    }

    private Optional<Station> stationOf(ScenarioBlock block) {
        List<StationAnalysis> fitting = named(own, block);
        boolean inThisFile = !fitting.isEmpty();
        fitting = inThisFile ? fitting : named(neighbours.get(), block);
        Optional<Station> station = fitting.size() == 1 ? fitting.get(0).station() : Optional.empty();
        // A station in this file has had its own errors reported.
        if (station.isEmpty() && !inThisFile) {
            String problem =
                    switch (fitting.size()) {
                        case 0 -> "There is no readable station %s in this file or beside it.";
                        case 1 -> "Station %s has errors that keep it from running. Check its file first.";
                        default ->
                            "Several files beside this one have a station %s. Keep one of them, or move the scenario into it.";
                    };
            List<String> known = Stream.concat(own.stream(), neighbours.get().stream())
                    .map(StationAnalysis::name)
                    .toList();
            reporter.report(
                    ScenarioCheck.UNKNOWN_STATION,
                    block,
                    Literals.SCENARIO_BLOCK__STATION,
                    problem.formatted(block.getStation())
                            + (fitting.isEmpty() ? Spelling.didYouMean(block.getStation(), known) : ""));
        }
        return station;
    }

    private static List<StationAnalysis> named(List<StationAnalysis> stations, ScenarioBlock block) {
        return stations.stream()
                .filter(station -> station.name().equals(block.getStation()))
                .toList();
    }
}
