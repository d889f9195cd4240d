package org.railbench.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.railbench.ui.builder.RailNature;

/**
 * Gives each test an empty Railbench project and a window without editors, and fails the test if anything reaches the
 * error log. Use it as a field marked {@code @RegisterExtension}.
 */
public final class TestProject implements BeforeEachCallback, AfterEachCallback {
    /** The test runner itself logs a line of information. */
    private static final Pattern WARNING_OR_ERROR = Pattern.compile("(?m)^!ENTRY \\S+ [24] ");

    private IProject project;

    /** The text of a file under examples/, such as {@code lhota/lhota.rail}. */
    public static String example(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("railbench.root"), "examples", path));
    }

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        Ui.waitForJobs();
        Ui.page().closeAllEditors(false);
        project = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(context.getRequiredTestMethod().getName());
        project.create(null);
        project.open(null);
        RailNature.addTo(project);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException, IOException {
        // A test that failed may have left a dialog open.
        Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Dialog)
                .forEach(Shell::close);
        Ui.page().closeAllEditors(false);
        Ui.waitForJobs();
        project.delete(true, true, null);
        Ui.waitForJobs();
        assertEmptyErrorLog();
    }

    public IProject project() {
        return project;
    }

    /** The project's folder on the disk. */
    public Path folder() {
        return project.getLocation().toPath();
    }

    /** Creates or replaces a file. */
    public IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(UTF_8), true, false, false, null);
        return file;
    }

    public IFile lhota() throws CoreException, IOException {
        return file("lhota.rail", example("lhota/lhota.rail"));
    }

    public IEditorPart open(IFile file, String editorId) throws CoreException {
        IEditorPart editor = IDE.openEditor(Ui.page(), file, editorId);
        Ui.waitForJobs();
        return editor;
    }

    /** Reads the log's file, so that what was logged while the workbench started counts too. */
    private static void assertEmptyErrorLog() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        if (Files.exists(log)) {
            String entries = Files.readString(log);
            // One entry should fail one test, not all that follow.
            Files.writeString(log, "");
            assertFalse(WARNING_OR_ERROR.matcher(entries).find(), entries);
        }
    }
}
