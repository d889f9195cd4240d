package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.ui.help.Help;

class HelpTest {
    private static final Path HOME = Path.of(System.getProperty("railbench.root"));

    @RegisterExtension
    final TestProject project = new TestProject();

    private final Shell window = Ui.page().getWorkbenchWindow().getShell();

    @Test
    void theManualGoesToTheDesktopOrElseItsPathIsShown() {
        String start = HOME.resolve("README.md").toString();
        List<String> opened = new ArrayList<>();
        Help.manual(window, HOME, opened::add);
        assertEquals(List.of(start), opened);
        assertEquals(List.of(), manualDialogs());

        Help.manual(window, HOME, file -> false);
        new Widgets(manualDialogs().get(0)).assertSays(start);
    }

    @Test
    void aMissingManualIsReported() throws Exception {
        System.setProperty("railbench.home", project.folder().toString());
        try {
            Widgets.ofCommand("manual", "Manual")
                    .assertSays("missing")
                    .assertSays(project.folder().toString());
        } finally {
            System.clearProperty("railbench.home");
        }
    }

    @Test
    void aboutNamesTheLicenceAndTheNotices() throws Exception {
        Widgets.ofCommand("about", "About Railbench")
                .assertSays("Eclipse Public License 2.0")
                .assertSays("NOTICES.txt");
    }

    private List<Shell> manualDialogs() {
        return Arrays.stream(window.getShells())
                .filter(shell -> shell.getText().equals("Manual"))
                .toList();
    }
}
