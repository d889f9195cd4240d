package org.railbench.ui.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.wizards.FormPage;
import org.railbench.ui.wizards.Refusal;

/** A page that asks for a station, which is at first the one being edited. */
abstract class StationPage extends FormPage {
    private final String usualFile;
    private Text file;
    private Text name;

    StationPage(String title, String description, Optional<IResource> subject) {
        super(title, description);
        usualFile = railFileOf(subject);
    }

    /** The path of the subject if it is a .rail file, or else nothing. */
    static String railFileOf(Optional<IResource> subject) {
        return subject.filter(resource -> resource instanceof IFile member && Editors.isRailFile(member))
                .map(resource -> resource.getLocation().toOSString())
                .orElse("");
    }

    final Text createStationFields() {
        file = pathField("Station's &file:", usualFile, Browse.FILE);
        name = field("&Station:", "", SWT.SINGLE);
        name.setMessage("Needed only if the file holds several");
        return file;
    }

    final void checkStation() throws Refusal {
        requirePath(file.getText(), "the station's .rail file");
    }

    final ChosenStation.Request station() {
        return new ChosenStation.Request(Path.of(file.getText()), name.getText().strip());
    }
}
