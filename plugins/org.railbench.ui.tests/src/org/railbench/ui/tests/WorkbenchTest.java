package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WorkbenchTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void theTitleNamesTheOpenFile() throws CoreException, IOException {
        IDE.openEditor(Ui.page(), project.lhota());
        Ui.waitForJobs();
        assertEquals(
                "lhota.rail - Railbench",
                Ui.page().getWorkbenchWindow().getShell().getText());
    }
}
