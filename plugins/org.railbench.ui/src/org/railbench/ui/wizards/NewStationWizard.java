package org.railbench.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.station.library.FileNames;

/** Adds a file with an empty station to a folder. */
public final class NewStationWizard extends RailWizard {
    private final StationPage form;

    public NewStationWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "New Station", "Create");
        form = new StationPage(subject.map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .map(folder -> folder.getLocation().toOSString())
                .orElse(""));
        addPage(form);
    }

    @Override
    public boolean performFinish() {
        String name = form.stationName();
        Path file = form.file();
        return createAndOpen(file, form, monitor -> write(name, file));
    }

    static Path fileOf(String station, Path folder) {
        return folder.resolve(FileNames.of(station.toLowerCase(Locale.ROOT)) + ".rail");
    }

    /** The language judges the name, and nothing is written unless it agrees. */
    static void write(String name, Path file) throws IOException, Refusal {
        RailLanguage language = RailLanguage.standalone();
        String text = language.emptyStation(name);
        List<Diagnostic> problems =
                language.parse(new SourceText(file.toString(), text)).diagnostics();
        if (!problems.isEmpty()) {
            throw new Refusal(problems.get(0).message());
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    }

    private static final class StationPage extends FormPage {
        private final String usualFolder;
        private Text name;
        private Text folder;

        StationPage(String usualFolder) {
            super("New station", "The station gets a file of its own, and opens ready for drawing or typing.");
            this.usualFolder = usualFolder;
        }

        @Override
        protected void createFields(Composite parent) {
            name = field("Station &name:", "", SWT.SINGLE);
            folder = pathField("&Folder:", usualFolder, Browse.FOLDER);
        }

        @Override
        protected void check() throws Refusal {
            require(!stationName().isEmpty(), "Enter a name for the station.");
            requirePath(folder.getText(), "the project's folder");
            require(!Files.exists(file()), file() + " already exists.");
        }

        String stationName() {
            return name.getText().strip();
        }

        Path file() {
            return fileOf(stationName(), Path.of(folder.getText()));
        }
    }
}
