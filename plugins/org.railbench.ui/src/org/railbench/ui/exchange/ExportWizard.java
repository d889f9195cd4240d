package org.railbench.ui.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.dsl.text.RailFiles;
import org.railbench.exchange.documents.CsvTable;
import org.railbench.exchange.documents.Export;
import org.railbench.exchange.documents.ExportException;
import org.railbench.exchange.documents.ExportFormat;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.ui.projects.Projects;
import org.railbench.ui.wizards.RailWizard;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Does what {@code railbench export} does. */
public final class ExportWizard extends ReportingWizard {
    private record Choice(String label, String ending, ExportFormat format, CsvTable table) {}

    private static final String FORMAT = "exportFormat";
    private static final List<Choice> CHOICES = List.of(
            new Choice("Approval document (HTML)", ".html", ExportFormat.HTML, CsvTable.ROUTES),
            new Choice("Scheme plan (SVG)", ".svg", ExportFormat.SVG, CsvTable.ROUTES),
            new Choice("Interlocking table (CSV)", "-routes.csv", ExportFormat.CSV, CsvTable.ROUTES),
            new Choice("Conflict matrix (CSV)", "-matrix.csv", ExportFormat.CSV, CsvTable.MATRIX),
            new Choice("Reasons for conflicts (CSV)", "-reasons.csv", ExportFormat.CSV, CsvTable.REASONS),
            new Choice("Wiring (CSV)", "-wiring.csv", ExportFormat.CSV, CsvTable.WIRING),
            new Choice("Layout and routes (railML 3)", ".xml", ExportFormat.RAILML, CsvTable.ROUTES));

    private final ExportPage form;

    public ExportWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Export", "Export", "The export needs your attention.");
        form = new ExportPage(subject);
        addPage(form);
    }

    @Override
    protected Task task() {
        ChosenStation.Request request = form.station();
        Choice choice = form.choice();
        Path output = Path.of(form.output.getText());
        Optional<Duration> proofTime = Export.Options.USUAL.proofTime().filter(usual -> form.prove.getSelection());
        return afterSaving((report, monitor) -> {
            monitor.beginTask("Exporting " + output.getFileName(), IProgressMonitor.UNKNOWN);
            AtomicFiles.checkWritable(output);
            ChosenStation station = request.read(report, monitor);
            if (Files.exists(output) && Files.isSameFile(output, request.file())) {
                throw new Refusal("An export must not take the place of its station.");
            }
            list(station.document().errors(), report);
            monitor.subTask(choice.label());
            Export export =
                    make(station, choice.format(), new Export.Options(choice.table(), proofTime, monitor::isCanceled));
            checkCancelled(monitor);
            export.write(output);
            Projects.refresh(output.getParent());
            export.notes().forEach(report::println);
            report.println("Written to " + output);
            if (export.faulty()) {
                throw new Refusal(output.getFileName() + " is written, and says that the station is faulty.");
            }
            return "Exported " + station.analysis().name() + ".";
        });
    }

    @Override
    protected void afterwards() {
        getDialogSettings().put(FORMAT, form.choice().label());
    }

    private static Export make(ChosenStation station, ExportFormat format, Export.Options options)
            throws IOException, Refusal {
        try {
            return Export.of(station.document(), station.analysis(), format, options);
        } catch (ExportException refused) {
            throw new Refusal(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    private static final class ExportPage extends StationPage {
        private Text source;
        private Combo format;
        private Text output;
        private Button prove;
        private String suggested = "";

        ExportPage(Optional<IResource> subject) {
            super(
                    "Export a station",
                    "Writes a document to approve, a plan, a table, or a file for another tool.",
                    subject);
        }

        @Override
        protected void createFields(Composite parent) {
            source = createStationFields();
            format = choice("Export &as:", CHOICES.stream().map(Choice::label).toList());
            format.setText(((RailWizard) getWizard()).remembered(FORMAT, format.getText()));
            output = pathField("&Write to:", "", Browse.NEW_FILE);
            prove = option(
                    "&Prove the station for the document, for at most " + Export.Options.USUAL_PROOF_SECONDS + " s",
                    true);
            remark("Open files are saved first. An earlier export of the same name is replaced.");
            source.addListener(SWT.Modify, event -> suggest());
            format.addListener(SWT.Selection, event -> suggest());
            suggest();
        }

        private void suggest() {
            prove.setEnabled(choice().format() == ExportFormat.HTML);
            if (output.getText().equals(suggested) && !source.getText().isEmpty()) {
                suggested = source.getText().replaceFirst("(?i)\\.rail$", "") + choice().ending();
                output.setText(suggested);
            }
        }

        Choice choice() {
            return CHOICES.get(format.getSelectionIndex());
        }

        @Override
        protected void check() throws Refusal {
            checkStation();
            requirePath(output.getText(), "the file to write");
            require(!RailFiles.hasEnding(output.getText()), "An export must not take the place of a .rail file.");
        }
    }
}
