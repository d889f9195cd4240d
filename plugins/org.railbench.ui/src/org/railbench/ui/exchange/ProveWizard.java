package org.railbench.ui.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.proof.Counterexample;
import org.railbench.proof.Limits;
import org.railbench.proof.Progress;
import org.railbench.proof.Proof;
import org.railbench.proof.Prover;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Does what {@code railbench prove} does, and opens the counterexample if there is one. */
public final class ProveWizard extends ReportingWizard {
    private static final String MINUTES = "proofMinutes";
    private static final int USUAL_MINUTES = 60;

    private final ProofPage form;

    public ProveWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Prove", "Prove", "The station is not proved safe.");
        form = new ProofPage(subject, remembered(MINUTES, USUAL_MINUTES));
        addPage(form);
    }

    @Override
    protected Task task() {
        ChosenStation.Request request = form.station();
        Limits limits = Limits.of(Duration.ofMinutes(Integer.parseInt(form.minutes.getText())));
        return afterSaving((report, monitor) -> {
            monitor.beginTask("Proving", IProgressMonitor.UNKNOWN);
            ChosenStation chosen = request.read(report, monitor);
            List<Diagnostic> errors = chosen.document().errors();
            list(errors, report);
            Station station = chosen.analysis()
                    .station()
                    .orElseThrow(() -> new Refusal("The layout, the wiring and the names must be free of errors."));
            if (!errors.isEmpty()) {
                report.println("The table is explored as written. A proof does not lift these errors.\n");
            }
            Proof proof = Prover.prove(station, limits, new Shown(monitor));
            describe(proof, report);
            if (proof.counterexample().isPresent()) {
                save(proof.counterexample().get(), request.file(), report);
            }
            if (proof.verdict() != Proof.Verdict.PROVED) {
                throw new Refusal(proof.summary());
            }
            return proof.summary()
                    + (errors.isEmpty() ? "" : " Its file still has " + Wording.count(errors.size(), "error") + ".");
        });
    }

    private static void describe(Proof proof, PrintWriter report) {
        for (Proof.Paragraph paragraph : proof.statement()) {
            report.println(paragraph.heading());
            paragraph.items().forEach(item -> report.println("\u2022 " + item));
            report.println();
        }
        if (proof.counterexample().isEmpty()) {
            report.printf(
                    Locale.ROOT, "Explored %,d states in %s.%n", proof.states(), Wording.count(proof.parts(), "part"));
        }
    }

    /** In a new file, since an earlier counterexample may have been kept as a test. */
    private void save(Counterexample found, Path station, PrintWriter report) throws IOException {
        Path file = station.resolveSibling("counterexample.rail");
        for (int copy = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); copy++) {
            file = station.resolveSibling("counterexample-" + copy + ".rail");
        }
        AtomicFiles.write(file, found.scenario().getBytes(UTF_8));
        openOnClosing(file);
        report.println(
                "This scenario is saved as " + file.getFileName()
                        + ", and opens when you close this window.\nTo watch it, then press Commissioning, and Step or Play.\n");
        report.println(found.scenario());
        if (!found.replays()) {
            report.println(
                    "This needs a timing or a train length that the simulator does not give, so it may pass there.");
        }
    }

    @Override
    protected void afterwards() {
        getDialogSettings().put(MINUTES, form.minutes.getText());
    }

    private record Shown(IProgressMonitor monitor) implements Progress {
        @Override
        public void report(String stage, int done, int total) {
            monitor.subTask("%s, %d of %d".formatted(stage, done, total));
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }

    private static final class ProofPage extends StationPage {
        private final String usualMinutes;
        private Text minutes;

        ProofPage(Optional<IResource> subject, String usualMinutes) {
            super(
                    "Prove a station safe",
                    "Explores every order of commands, train movements, timers and faults.",
                    subject);
            this.usualMinutes = usualMinutes;
        }

        @Override
        protected void createFields(Composite parent) {
            createStationFields();
            minutes = field("&Time limit in minutes:", usualMinutes, SWT.SINGLE);
            remark(
                    "Open files are saved first. If the station can go wrong, a scenario that shows how is saved beside it, and opened.");
        }

        @Override
        protected void check() throws Refusal {
            checkStation();
            require(minutes.getText().matches("[1-9]\\d{0,4}"), "Enter the time limit as a whole number of minutes.");
        }
    }
}
