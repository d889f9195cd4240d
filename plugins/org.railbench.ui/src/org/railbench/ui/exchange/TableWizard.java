package org.railbench.ui.exchange;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.exchange.tables.TableImport;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.ui.document.LiveDocument;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.projects.Projects;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Checks a spreadsheet's interlocking table against a station, and puts it into the station's text. */
public final class TableWizard extends ReportingWizard {
    private static final String TABLE = "importedTable";

    private record Rewrite(IFile file, String before, String after) {}

    private final TablePage form;
    private volatile Optional<Rewrite> rewrite = Optional.empty();

    public TableWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Import Table", "Import", "The station is left as it was.");
        Optional<IResource> table = subject.filter(TableWizard::isTable);
        form = new TablePage(
                table.isPresent() ? Editors.activeFile(page).map(IResource.class::cast) : subject,
                table.map(file -> file.getLocation().toOSString()).orElse(remembered(TABLE, "")));
        addPage(form);
    }

    private static boolean isTable(IResource resource) {
        return resource instanceof IFile && resource.getName().matches("(?i).*\\.(xlsx|csv|tsv)");
    }

    @Override
    protected Task task() {
        Path table = Path.of(form.table.getText());
        ChosenStation.Request request = form.station();
        boolean onlyCheck = form.onlyCheck.getSelection();
        getDialogSettings().put(TABLE, table.toString());
        rewrite = Optional.empty();
        return afterSaving((report, monitor) -> {
            SubMonitor progress = SubMonitor.convert(monitor, "Importing " + table.getFileName(), 3);
            ChosenStation station = request.read(report, progress.split(1));
            progress.split(2).subTask("Checking the table");
            TableImport result = TableImport.read(table, station.document(), station.analysis());
            checkCancelled(progress);
            describe(result, table, report);
            String after = result.text().orElseThrow(() -> new Refusal(result.summary()));
            String before = station.document().source().text();
            if (!onlyCheck && !after.equals(before)) {
                IFile file = Projects.fileAt(request.file(), progress);
                if (file.isReadOnly()) {
                    throw new Refusal(file.getName() + " is read-only.");
                }
                rewrite = Optional.of(new Rewrite(file, before, after));
                report.println("The table is now in the text of " + file.getName()
                        + ", which is not saved yet. Undo takes it out again.");
            } else {
                report.println("The station is left as it was.");
            }
            return result.summary();
        });
    }

    private static void describe(TableImport result, Path table, PrintWriter report) {
        for (Diagnostic found : result.diagnostics()) {
            if (found.location().file().equals(table.toString())) {
                report.println((found.isError() ? "Error. " : "Warning. ") + found.message());
            } else {
                list(List.of(found), report);
            }
            report.println();
        }
    }

    @Override
    protected void afterwards() throws Refusal {
        if (rewrite.isEmpty()) {
            return;
        }
        Editors.open(workbenchPage(), rewrite.get().file());
        getShell().setActive();
        LiveDocument live = LiveDocument.connect(rewrite.get().file());
        try {
            if (!live.source().text().equals(rewrite.get().before())) {
                throw new Refusal("The station's file changed meanwhile. Go back, and import the table again.");
            }
            live.replaceText(rewrite.get().after());
        } finally {
            live.close();
        }
    }

    private static final class TablePage extends StationPage {
        private final String usualTable;
        private Text table;
        private Button onlyCheck;

        TablePage(Optional<IResource> subject, String usualTable) {
            super(
                    "Import an interlocking table",
                    "The table, in CSV or .xlsx, is checked against the station's layout.",
                    subject);
            this.usualTable = usualTable;
        }

        @Override
        protected void createFields(Composite parent) {
            table = pathField("&Table:", usualTable, Browse.FILE);
            createStationFields();
            onlyCheck = option("&Only check the table", false);
            remark(
                    "Its columns are start track, start signal, end track, end signal, speed limit, through tracks and points, headed in English or Czech. Open files are saved first.");
        }

        @Override
        protected void check() throws Refusal {
            requirePath(table.getText(), "the table");
            checkStation();
        }
    }
}
