package org.railbench.ui.wizards;

import java.nio.file.Path;
import org.eclipse.ui.IWorkbenchPage;

/** Makes a folder with one empty station. */
public final class NewProjectWizard extends RailWizard {
    private final ProjectPage form =
            new ProjectPage("New project", "A project is a folder. It begins with an empty station of the same name.");

    public NewProjectWizard(IWorkbenchPage page) {
        super(page, "New Project", "Create");
        addPage(form);
    }

    @Override
    public boolean performFinish() {
        String name = form.projectName();
        Path file = NewStationWizard.fileOf(name, form.folder());
        form.remember();
        return createAndOpen(file, form, monitor -> NewStationWizard.write(name, file));
    }
}
