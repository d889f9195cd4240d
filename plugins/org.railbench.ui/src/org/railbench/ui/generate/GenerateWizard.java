package org.railbench.ui.generate;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.ui.projects.Projects;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** Checks a project, generates its libraries and signs them. */
public final class GenerateWizard extends ReportingWizard {
    private final SourcePage sourcePage;
    private final KeyPage keyPage = new KeyPage();
    private Generation generation;

    public GenerateWizard(IWorkbenchPage page, Optional<IResource> subject) {
        super(page, "Generate and Sign", "Generate", "Nothing was generated.");
        sourcePage = new SourcePage(subject.map(Projects::containing)
                .map(project -> project.getLocation().toPath()));
        addPage(sourcePage);
        addPage(keyPage);
    }

    @Override
    protected Task task() {
        Path source = Path.of(sourcePage.source.getText());
        Path output = Path.of(sourcePage.output.getText());
        generation = new Generation(source, output, keyPage.choice());
        return afterSaving(generation);
    }

    @Override
    protected void afterwards() {
        if (generation.hasKey()) {
            keyPage.keepKey();
        }
        generation
                .firstLibrary()
                .ifPresent(library -> getDialogSettings().put(VerifyWizard.LIBRARY, library.toString()));
    }

    private static final class SourcePage extends FormPage {
        private final Optional<Path> project;
        private Text source;
        private Text output;

        SourcePage(Optional<Path> project) {
            super("Stations", "Each station, radio or CegNet block gets a folder with all that is generated from it.");
            this.project = project;
        }

        @Override
        protected void createFields(Composite parent) {
            source = pathField("&Project or file:", project.map(Path::toString).orElse(""), Browse.FOLDER);
            output = pathField(
                    "&Output folder:",
                    project.map(folder -> folder.resolve("out").toString()).orElse(""),
                    Browse.FOLDER);
            remark(
                    "Open files are saved first, and every check is run again. If any file has an error, nothing is written.");
        }

        @Override
        protected void check() throws Refusal {
            requirePath(source.getText(), "a project's folder or a .rail file");
            requirePath(output.getText(), "the folder to write into");
        }
    }
}
