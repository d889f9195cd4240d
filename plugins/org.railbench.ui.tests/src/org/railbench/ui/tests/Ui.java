package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Lets the workbench work while a test waits. Tests run on the UI thread, so nothing happens unless they do. */
public final class Ui {
    /** Only a failing test waits this long, so it can be generous to a busy machine. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Duration PAUSE = Duration.ofMillis(5);

    private Ui() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Handles the events that are waiting. */
    public static void flush() {
        boolean more = true;
        while (more) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    public static void waitUntil(String expectation, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        flush();
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                fail("Waited in vain until " + expectation);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
            flush();
        }
    }

    /** Waits for the builder, for Railbench's own jobs, delayed or not, and for any job that is ready to run. */
    public static void waitForJobs() {
        waitUntil(
                "all jobs have ended",
                () -> Arrays.stream(Job.getJobManager().find(null)).noneMatch(Ui::isPending));
        flush();
    }

    private static boolean isPending(Job job) {
        // The platform keeps some jobs asleep for as long as it runs.
        return job.getState() != Job.SLEEPING
                || job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)
                || job.getClass().getName().startsWith("org.railbench.");
    }
}
