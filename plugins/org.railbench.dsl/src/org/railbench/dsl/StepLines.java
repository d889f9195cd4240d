package org.railbench.dsl;

import java.util.List;
import org.railbench.dsl.scenario.StepReader;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.rail.ScenarioBlock;
import org.railbench.simulator.scenario.Action;

/** Reads lines that are typed at a running station, which are the steps of a scenario. */
public final class StepLines {
    /** The line holds no valid step. */
    public static final class NotUnderstoodException extends Exception {
        private static final long serialVersionUID = 1L;

        NotUnderstoodException(String message) {
            super(message);
        }
    }

    private final StepReader steps;
    private final RailLanguage language = RailLanguage.standalone();

    public StepLines(Station station) {
        steps = new StepReader(station);
    }

    /** All the line's actions, or none of them. */
    public List<Action> read(String line) throws NotUnderstoodException {
        if (line.contains("}")) {
            throw new NotUnderstoodException("A command has no braces.");
        }
        RailDocument document = language.parse(new SourceText("", "scenario Typed for Station {\n" + line + "\n}"));
        requireNone(document.diagnostics());
        TextReporter reporter = new TextReporter(document.source());
        ScenarioBlock block =
                (ScenarioBlock) document.model().orElseThrow().getBlocks().get(0);
        List<Action> actions = block.getSteps().stream()
                .map(step -> steps.read(step, reporter))
                .toList();
        requireNone(reporter.diagnostics());
        return actions;
    }

    private static void requireNone(List<Diagnostic> findings) throws NotUnderstoodException {
        if (!findings.isEmpty()) {
            throw new NotUnderstoodException(findings.get(0).message());
        }
    }
}
