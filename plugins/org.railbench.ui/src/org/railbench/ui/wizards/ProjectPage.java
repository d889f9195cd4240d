package org.railbench.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.railbench.station.library.FileNames;

/** Asks for the name and place of a new project's folder. */
class ProjectPage extends FormPage {
    private static final String LOCATION = "projectLocation";

    private Text name;
    private Text location;

    ProjectPage(String title, String description) {
        super(title, description);
    }

    @Override
    protected void createFields(Composite parent) {
        name = field("Project &name:", "", SWT.SINGLE);
        String usual =
                ((RailWizard) getWizard()).remembered(LOCATION, Path.of(System.getProperty("user.home"), "Railbench"));
        location = pathField("Create &in:", usual, Browse.FOLDER);
    }

    @Override
    protected void check() throws Refusal {
        require(!projectName().isEmpty(), "Enter a name for the project.");
        require(FileNames.of(projectName()).equals(projectName()), "A folder cannot have this name on every system.");
        requirePath(location.getText(), "the folder to create it in");
        require(!Files.exists(folder()), folder() + " already exists. To work on it, use File > Open Folder.");
    }

    final String projectName() {
        return name.getText().strip();
    }

    final void suggestName(String suggestion) {
        name.setText(suggestion);
    }

    final Path folder() {
        return Path.of(location.getText(), projectName());
    }

    final void remember() {
        getDialogSettings().put(LOCATION, location.getText());
    }
}
