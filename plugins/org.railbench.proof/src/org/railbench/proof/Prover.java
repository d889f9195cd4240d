package org.railbench.proof;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.interlocking.Station;
import org.railbench.proof.locality.Findings;
import org.railbench.proof.locality.Survey;
import org.railbench.proof.locality.Workers;
import org.railbench.proof.physics.Arrivals;
import org.railbench.proof.search.Budget;
import org.railbench.proof.search.Trial;

/** Proves a station safe, or shows how it goes wrong. */
public final class Prover {
    private static final int MOST_REASONS = 3;

    private Prover() {}

    /** The station's table may have errors. */
    public static Proof prove(Station station, Limits limits, Progress progress) {
        Budget budget = new Budget(limits.states());
        Rows.nonsenseIn(station).ifPresent(budget::stop);
        long start = System.nanoTime();
        Workers.Reporter reporter = (stage, done, total) -> {
            progress.report(stage, done, total);
            if (progress.isCancelled()) {
                budget.stop("it was cancelled");
            } else if (Duration.ofNanos(System.nanoTime() - start).compareTo(limits.time()) > 0) {
                budget.stop("the time limit of " + limits.time().toSeconds() + " s was reached");
            }
        };
        try (Workers workers = new Workers(limits.threads(), budget, reporter)) {
            Survey survey = new Survey(station, budget, workers);
            return judge(station, limits.unreduced() ? survey.unreduced() : survey.byLocality(), budget, limits);
        }
    }

    private static Proof judge(Station station, Findings findings, Budget budget, Limits limits) {
        Replays replays = new Replays(station);
        Arrivals arrivals = Arrivals.of(station.infrastructure());
        String name = station.name();
        Proof.Verdict verdict = Proof.Verdict.UNDECIDED;
        String summary;
        Optional<Counterexample> counterexample = Optional.empty();
        Optional<String> doubt = budget.stopReason()
                .or(() -> findings.doubts().stream().findFirst())
                .or(() -> arrivals.unprotected().stream().findFirst())
                .or(() -> Optional.of("a violation was met and then lost").filter(unused -> budget.hasFound()));
        if (!findings.violations().isEmpty()) {
            Replays.Shown shown = replays.show(findings.violations());
            verdict = Proof.Verdict.UNSAFE;
            summary = name + " is unsafe: " + shown.description() + ".";
            counterexample = Optional.of(shown.counterexample());
        } else if (doubt.isPresent()) {
            summary = name + " is undecided: " + doubt.get() + ".";
        } else if (!findings.unusable().isEmpty()) {
            verdict = Proof.Verdict.UNUSABLE;
            summary = name + " is not proved: "
                    + findings.unusable().stream()
                            .limit(MOST_REASONS)
                            .map(Trial.Failure::reason)
                            .collect(Collectors.joining("; "))
                    + (findings.unusable().size() > MOST_REASONS
                            ? "; " + findings.unusable().size() + " routes in all."
                            : ".");
            counterexample = Optional.of(replays.show(findings.unusable().get(0)));
        } else {
            verdict = Proof.Verdict.PROVED;
            summary = name + " is proved safe, within the bounds stated.";
        }
        List<Proof.Paragraph> statement = verdict == Proof.Verdict.PROVED
                ? Statement.of(station, findings, arrivals, limits.unreduced())
                : List.of();
        return new Proof(name, verdict, summary, statement, counterexample, findings.cells(), findings.states());
    }
}
