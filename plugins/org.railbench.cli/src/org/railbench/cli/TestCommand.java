package org.railbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.cli.output.JunitXml;
import org.railbench.cli.output.StationText;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.scenario.ScenarioCheck;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.StationRunner;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.simulator.Simulation;
import org.railbench.simulator.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        header = "Run scenarios, in simulated time.",
        description = "Each scenario starts its station afresh, on simulated modules and trains.",
        footer = "%nExample:%n  railbench test examples --junit results.xml")
final class TestCommand implements Job {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = Sources.PATHS_HELP)
    private List<Path> paths;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results there, as JUnit XML.")
    private Path junit;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            defaultValue = "",
            description = "Run only the scenarios with this in their name.")
    private String only;

    @Option(names = "--trace", description = "Print every event with its time.")
    private boolean trace;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        OptionValues.refuseRailFile("--junit", junit);
        List<JunitXml.Case> cases = new ArrayList<>();
        List<JunitXml.Case> faultyFiles = new ArrayList<>();
        for (Path file : Sources.find(paths)) {
            RailDocument document = Sources.check(file, terminal).document();
            List<Diagnostic> errors = document.errors();
            DiagnosticsText.write(errors, terminal.out());
            if (!errors.isEmpty()) {
                faultyFiles.add(new JunitXml.Case(file.toString(), "check", errors));
            }
            for (Scenario scenario : document.scenarios()) {
                if (scenario.name().contains(only)) {
                    cases.add(run(scenario, document.source(), terminal.out()));
                }
            }
        }
        if (junit != null) {
            AtomicFiles.write(
                    junit,
                    JunitXml.of(
                            Stream.concat(faultyFiles.stream(), cases.stream()).toList()));
        }
        if (cases.isEmpty()) {
            throw new Refusal(Status.FAILED, "No scenario was run. " + whyNone(!faultyFiles.isEmpty()));
        }
        long failed = cases.stream().filter(JunitXml.Case::failed).count();
        terminal.out()
                .println("Ran %s: %d passed and %d failed.%s"
                        .formatted(
                                Wording.count(cases.size(), "scenario"),
                                cases.size() - failed,
                                failed,
                                faultyFiles.isEmpty()
                                        ? ""
                                        : " There are errors in " + Wording.count(faultyFiles.size(), "file") + "."));
        return Status.failedIf(failed > 0 || !faultyFiles.isEmpty());
    }

    private String whyNone(boolean errors) {
        if (errors) {
            return "Correct these errors first.";
        }
        return only.isEmpty() ? "One begins with: scenario NAME for STATION {" : "None has " + only + " in its name.";
    }

    private JunitXml.Case run(Scenario scenario, SourceText source, PrintWriter out) throws IOException {
        Simulation simulation = Simulation.of(scenario.station(), notice -> {
            if (trace) {
                out.println(StationText.untimed(notice));
            }
        });
        List<Diagnostic> failures;
        try (StationRunner runner = simulation.runner()) {
            if (trace) {
                runner.subscribe(step -> StationText.writeEvents(step, out));
            }
            failures = scenario.run(simulation).stream()
                    .map(failure -> new Diagnostic(
                            ScenarioCheck.SCENARIO_FAILED,
                            "%s (after %.1f s)"
                                    .formatted(failure.message(), failure.time().toMillis() / 1e3),
                            source.locate(
                                    failure.line().offset(), failure.line().length())))
                    .toList();
        }
        out.println((failures.isEmpty() ? "passed  " : "FAILED  ")
                + scenario.station().name() + ": " + scenario.name());
        DiagnosticsText.write(failures, out);
        out.flush();
        return new JunitXml.Case(source.name(), scenario.name(), failures);
    }
}
