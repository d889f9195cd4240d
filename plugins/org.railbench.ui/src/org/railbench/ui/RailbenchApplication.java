package org.railbench.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.railbench.ui.editor.LanguageLoader;

/** Runs the workbench. {@code --open PATH} names a folder or file to show. */
public final class RailbenchApplication implements IApplication {
    private static final Integer EXIT_REFUSED = 1;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        if (!Platform.getInstanceLocation().lock()) {
            System.err.println("railbench: The IDE is already running.");
            // Otherwise the launcher adds a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return EXIT_REFUSED;
        }
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Optional<Path> requested = Arrays.stream(arguments)
                .dropWhile(argument -> !argument.equals("--open"))
                .skip(1)
                .findFirst()
                .map(Path::of);
        Log4jBridge.install();
        LanguageLoader.load();
        Display.setAppName("Railbench");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new RailbenchWorkbenchAdvisor(requested));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
