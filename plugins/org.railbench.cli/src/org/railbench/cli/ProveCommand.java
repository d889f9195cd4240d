package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railbench.cli.output.DiagnosticsText;
import org.railbench.cli.output.ProofOutput;
import org.railbench.dsl.RailDocument;
import org.railbench.interlocking.Station;
import org.railbench.proof.Counterexample;
import org.railbench.proof.Limits;
import org.railbench.proof.Proof;
import org.railbench.proof.Prover;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.station.StationAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "prove",
        header = "Prove a station safe, or show how it goes wrong.",
        description =
                "Explores every order of commands, train movements, timers and faults on the interlocking's own code. The table may have errors. A violation is printed as a scenario, which railbench test replays. Only the proof of a file without errors gives status 0.",
        footer = "%nExample:%n  railbench prove station.rail -o counterexample.rail")
final class ProveCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "A .rail file.")
    private Path path;

    @Mixin
    private StationChoice choice;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a counterexample there. For railbench test, it must lie beside the station.")
    private Path output;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "3600",
            description = "Give up as undecided after so long (default: an hour).")
    private int seconds;

    @Option(
            names = "--state-limit",
            paramLabel = "N",
            description = "Give up as undecided at so many states in one part (default: what memory allows).")
    private Long states;

    @Option(names = "--unreduced", description = "Search all routes at once. Only for a handful of routes.")
    private boolean unreduced;

    @Mixin
    private FormatOption format;

    @Override
    public Status run(Terminal terminal) throws IOException, Refusal {
        Limits limits = limits();
        RailDocument document =
                Sources.check(Sources.stationFile(path, terminal), terminal).document();
        Station station = stationIn(document, terminal);
        try (StopSignal stop = new StopSignal()) {
            Proof proof = Prover.prove(station, limits, new ProofProgress(terminal, stop));
            if (format.isJson()) {
                ProofOutput.writeJson(proof, terminal.out());
            } else {
                ProofOutput.writeText(proof, terminal.out());
            }
            terminal.out().flush();
            if (proof.counterexample().isPresent()) {
                save(proof.counterexample().get(), terminal);
            }
            return Status.failedIf(proof.verdict() != Proof.Verdict.PROVED || document.hasErrors());
        }
    }

    private Limits limits() throws Refusal {
        if (seconds < 1 || states != null && states < 1) {
            throw new Refusal(Status.WRONG_USAGE, "A limit must be at least 1.");
        }
        Limits usual = Limits.of(Duration.ofSeconds(seconds));
        return new Limits(usual.time(), states == null ? usual.states() : states, usual.threads(), unreduced);
    }

    private Station stationIn(RailDocument document, Terminal terminal) throws IOException, Refusal {
        if (output != null && Files.exists(output) && !isCounterexample(output)) {
            throw new Refusal(Status.WRONG_USAGE, output + " is not an earlier counterexample, and is left as it is.");
        }
        Optional<Station> station = choice.in(document).flatMap(StationAnalysis::station);
        DiagnosticsText.write(document.errors(), terminal.err());
        if (station.isPresent() && document.hasErrors()) {
            terminal.note("The table is explored as written. A proof does not lift these errors.");
        }
        return station.orElseThrow(() -> new Refusal(
                Status.FAILED, "Nothing was proved: the layout, the wiring and the names must be free of errors."));
    }

    private static boolean isCounterexample(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(Counterexample.HEAD.length());
            return start.length == 0 || new String(start, UTF_8).equals(Counterexample.HEAD);
        }
    }

    private void save(Counterexample counterexample, Terminal terminal) throws IOException {
        if (output == null) {
            terminal.note(
                    "To replay it, save it beside the station with -o FILE.rail, and run railbench test on that file.");
        } else {
            AtomicFiles.write(output, counterexample.scenario().getBytes(UTF_8));
            terminal.note("Wrote " + output + ". Replay it with: railbench test " + output);
        }
    }
}
