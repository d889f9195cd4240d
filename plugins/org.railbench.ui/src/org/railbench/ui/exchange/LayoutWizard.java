package org.railbench.ui.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.dsl.text.RailFiles;
import org.railbench.exchange.layouts.ImportException;
import org.railbench.exchange.layouts.ImportedStation;
import org.railbench.exchange.layouts.LayoutImport;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Makes a station of a railML or RailJSON file, shows the import's report, and opens the station. */
public final class LayoutWizard extends ReportingWizard {
    private final LayoutPage form;

    public LayoutWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Import Layout", "Import", "Nothing was imported.");
        form = new LayoutPage(subject.map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .map(folder -> folder.getLocation().toFile()));
        addPage(form);
    }

    @Override
    protected Task task() {
        Path source = Path.of(form.source.getText());
        Path output = Path.of(form.output.getText());
        Optional<String> name = Optional.of(form.name.getText().strip()).filter(given -> !given.isEmpty());
        return (report, monitor) -> {
            monitor.beginTask("Importing " + source.getFileName(), IProgressMonitor.UNKNOWN);
            ImportedStation station = read(source, output, name);
            checkCancelled(monitor);
            if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
                throw new Refusal(output + " already exists.");
            }
            Files.createDirectories(output.getParent());
            AtomicFiles.write(output, station.text().getBytes(UTF_8));
            openOnClosing(output);
            report.println(station.report().text());
            List<Diagnostic> errors = station.document().errors();
            list(errors, report);
            return "Imported as " + output.getFileName()
                    + (errors.isEmpty() ? "" : ", with " + Wording.count(errors.size(), "error") + " to correct")
                    + ". Read what was assumed and left out.";
        };
    }

    private static ImportedStation read(Path source, Path output, Optional<String> name) throws IOException, Refusal {
        if (!LayoutImport.recognises(source)) {
            throw new Refusal(source.getFileName()
                    + " is neither railML nor RailJSON. For a spreadsheet, use File > Import Table.");
        }
        try {
            return LayoutImport.read(source, output.toString(), name);
        } catch (ImportException refused) {
            throw new Refusal("%s, line %d: %s"
                    .formatted(
                            source.getFileName(),
                            refused.diagnostic().location().line(),
                            refused.getMessage()));
        }
    }

    @Override
    protected void afterwards() {
        form.refresh();
    }

    private static final class LayoutPage extends FormPage {
        private final Optional<File> folder;
        private Text source;
        private Text output;
        private Text name;
        private String suggested = "";

        LayoutPage(Optional<File> folder) {
            super("Import a layout", "Makes a station of a railML 2, railML 3 or RailJSON file.");
            this.folder = folder;
        }

        @Override
        protected void createFields(Composite parent) {
            source = pathField("&Layout:", "", Browse.FILE);
            output = pathField("&New file:", "", Browse.NEW_FILE);
            name = field("&Station:", "", SWT.SINGLE);
            name.setMessage("As the layout names it");
            remark("Routes in the layout are kept, and checked. If it has none, they are derived.");
            source.addListener(SWT.Modify, event -> suggest());
        }

        /** The new file may exist by now. */
        void refresh() {
            validate();
        }

        private void suggest() {
            File layout = new File(source.getText());
            if (output.getText().equals(suggested) && layout.isAbsolute()) {
                String stem = layout.getName().replaceFirst("(?<=.)\\.[^.]*$", "");
                suggested = new File(folder.orElse(layout.getParentFile()), stem + ".rail").getPath();
                output.setText(suggested);
            }
        }

        @Override
        protected void check() throws Refusal {
            requirePath(source.getText(), "the layout to import");
            requirePath(output.getText(), "the new .rail file");
            require(RailFiles.hasEnding(output.getText()), "The new file's name must end in .rail.");
            require(!Files.exists(Path.of(output.getText())), output.getText() + " already exists.");
        }
    }
}
