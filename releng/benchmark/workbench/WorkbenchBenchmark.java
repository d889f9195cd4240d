package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs every benchmark that needs the workbench, on the UI thread, once a first start has shown Lhota. */
public final class WorkbenchBenchmark implements IStartup {
    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            int status = 1;
            try {
                status = run().hasMissed() ? Report.MISSED : 0;
            } catch (CoreException | IOException | RuntimeException | LinkageError failure) {
                failure.printStackTrace();
            }
            // Closing the workbench would ask about unsaved text, and the workspace is thrown away.
            Runtime.getRuntime().halt(status);
        });
    }

    private static Report run() throws CoreException, IOException {
        double check = Double.parseDouble(System.getProperty("railbench.benchmark.check"));
        Bench bench = new Bench();
        IFile area = bench.copyIn(Path.of(System.getProperty("railbench.benchmark.file")));
        Report report = new Report();
        new DiagramBenchmark(bench, area).run(check, report);
        new TypingBenchmark(bench, area).run(check, report);
        new PanelBenchmark(bench).run(report);
        return report;
    }
}
