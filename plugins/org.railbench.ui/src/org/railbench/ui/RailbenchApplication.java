package org.railbench.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JOptionPane;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.railbench.ui.editor.LanguageLoader;

/** Runs the workbench. {@code --open PATH} names a folder or file to show. */
public final class RailbenchApplication implements IApplication {
    private static final Integer EXIT_REFUSED = 1;
    private static final Integer EXIT_NO_DISPLAY = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        if (!Platform.getInstanceLocation().lock()) {
            return refuse(EXIT_REFUSED, "The IDE is already running. To open another project, use File > Open Folder.");
        }
        Log4jBridge.install();
        LanguageLoader.load();
        Display display;
        try {
            Display.setAppName("Railbench");
            display = PlatformUI.createDisplay();
        } catch (UnsatisfiedLinkError missing) {
            Platform.getLog(getClass()).error("The window toolkit cannot be loaded", missing);
            return refuse(EXIT_NO_DISPLAY, toolkitAdvice());
        } catch (SWTError unreachable) {
            return refuse(
                    EXIT_NO_DISPLAY,
                    "The IDE cannot open the display: start it from a desktop, log in with ssh -X,"
                            + " or install Xvfb (xvfb on Debian and Ubuntu).");
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new RailbenchWorkbenchAdvisor(requestedPath(context)));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static Optional<Path> requestedPath(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Arrays.stream(arguments)
                .dropWhile(argument -> !argument.equals("--open"))
                .skip(1)
                .findFirst()
                .map(Path::of);
    }

    private static String toolkitAdvice() {
        return Platform.WS_GTK.equals(Platform.getWS())
                ? "The IDE cannot load GTK 3: install it (libgtk-3-0 on Debian and Ubuntu, gtk3 on Fedora)."
                : "The IDE cannot load its window toolkit: install a 64-bit JDK for this processor.";
    }

    private static Integer refuse(Integer status, String sentence) {
        System.err.println("railbench: " + sentence);
        if (Platform.OS_WIN32.equals(Platform.getOS())) {
            // There the IDE has no terminal, and SWT may be what is missing.
            JOptionPane.showMessageDialog(null, sentence, "Railbench", JOptionPane.ERROR_MESSAGE);
        }
        // Otherwise the launcher adds a message of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return status;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
