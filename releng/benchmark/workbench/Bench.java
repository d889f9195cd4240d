package org.railbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The workbench as a benchmark sees it. Benchmarks run on the UI thread, so nothing happens unless they wait here. */
final class Bench {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration PAUSE = Duration.ofMillis(1);

    private final Display display = Display.getCurrent();
    private long longestEvent;

    Bench() {
        waitUntil("Lhota is drawn", () -> page().getEditorReferences().length == 2);
        rest();
    }

    IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Copies a file into a project of its own. The project has no builder, which would check the file ahead of time. */
    IFile copyIn(Path source) throws CoreException, IOException {
        String name = source.getFileName().toString();
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(null);
        project.open(null);
        IFile file = project.getFile(name);
        file.write(Files.readAllBytes(source), true, false, false, null);
        return file;
    }

    void waitUntil(String expectation, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Waited in vain until " + expectation);
            }
            if (!dispatch()) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Has the whole control painted again, and waits for that. */
    void paint(Control control) {
        AtomicBoolean painted = new AtomicBoolean();
        Listener watcher = event -> painted.set(true);
        control.addListener(SWT.Paint, watcher);
        control.redraw();
        waitUntil("it is painted", painted::get);
        control.removeListener(SWT.Paint, watcher);
    }

    /** Waits until no event is left, and no job that is running or ready to. */
    void rest() {
        waitUntil(
                "the workbench is idle",
                () -> !dispatch()
                        && Arrays.stream(Job.getJobManager().find(null))
                                .allMatch(job -> job.getState() == Job.SLEEPING
                                        && !job.getClass().getName().startsWith("org.railbench.")));
    }

    /** The longest that one event has held up the UI thread since this was last asked. */
    double takeLongestEventMillis() {
        double millis = longestEvent / 1e6;
        longestEvent = 0;
        return millis;
    }

    /** Handles an event of the benchmark's own making. */
    void handle(Runnable event) {
        long start = System.nanoTime();
        event.run();
        longestEvent = Math.max(longestEvent, System.nanoTime() - start);
    }

    private boolean dispatch() {
        long start = System.nanoTime();
        boolean busy = display.readAndDispatch();
        longestEvent = Math.max(longestEvent, System.nanoTime() - start);
        return busy;
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
