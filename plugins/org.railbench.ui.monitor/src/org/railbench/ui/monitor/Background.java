package org.railbench.ui.monitor;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.railbench.signing.internal.FileProblems;

/** Does slow work off the UI thread, and brings the outcome back to it. */
public final class Background<T> extends Job {

    private final Display display = Display.getCurrent();
    private final Callable<T> work;
    private final Consumer<T> onResult;
    private final Consumer<String> onFailure;

    private Background(String name, Callable<T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        super(name);
        this.work = work;
        this.onResult = onResult;
        this.onFailure = onFailure;
        setPriority(INTERACTIVE);
    }

    /** @param onFailure gets a sentence for the user */
    public static <T> void run(String name, Callable<T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        new Background<>(name, work, onResult, onFailure).schedule();
    }

    /** Goes on when another thread has finished, unless that was cancelled. */
    public static <T> void after(CompletableFuture<T> future, Consumer<T> then) {
        Display display = Display.getCurrent();
        future.thenAccept(result -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> then.accept(result));
            }
        });
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Runnable outcome = attempt();
        if (!display.isDisposed()) {
            display.asyncExec(outcome);
        }
        return Status.OK_STATUS;
    }

    private Runnable attempt() {
        try {
            T result = work.call();
            return () -> onResult.accept(result);
        } catch (IOException failure) {
            return () -> onFailure.accept(FileProblems.describe(failure));
        } catch (RuntimeException | LinkageError bug) {
            ILog.get().error(getName() + " failed", bug);
            return () -> onFailure.accept("Internal error: " + bug);
        } catch (Exception refusal) {
            return () -> onFailure.accept(refusal.getMessage());
        }
    }
}
