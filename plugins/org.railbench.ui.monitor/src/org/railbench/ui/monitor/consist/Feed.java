package org.railbench.ui.monitor.consist;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.signing.internal.FileProblems;

/** Runs a source in the background, and hands the UI thread its newest scene. Nothing arrives after {@link #stop}. */
final class Feed {
    static final int FRAME_MILLIS = 100;

    /** Makes a source, which may take time or fail. */
    interface Opening {
        Source open() throws IOException;
    }

    private final Display display = Display.getCurrent();
    private final AtomicReference<Scene> newest = new AtomicReference<>();
    private final Consumer<Scene> show;
    private final Consumer<String> fail;
    private final Thread thread;
    private volatile boolean stopped;

    /** Waits for the feed before it, if any, to let go of its sockets. */
    Feed(Optional<Feed> before, Opening opening, Consumer<Scene> show, Consumer<String> fail) {
        this.show = show;
        this.fail = fail;
        Optional<Thread> earlier = before.map(feed -> feed.thread);
        thread = new Thread(() -> run(earlier, opening), "Consist view");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped = true;
        thread.interrupt();
    }

    private void run(Optional<Thread> earlier, Opening opening) {
        try {
            if (earlier.isPresent()) {
                earlier.get().join();
            }
            try (Source source = opening.open()) {
                supply(source);
            }
        } catch (IOException failure) {
            post(() -> fail.accept(FileProblems.describe(failure)));
        } catch (RuntimeException failure) {
            post(() -> fail.accept(
                    failure instanceof IllegalArgumentException ? failure.getMessage() : "Internal error: " + failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void supply(Source source) throws IOException, InterruptedException {
        long last = System.nanoTime();
        while (!stopped) {
            long now = System.nanoTime();
            // After the computer has slept, there is no point in catching up.
            if (newest.getAndSet(source.advance(Math.min(now - last, Nanos.SECOND))) == null) {
                post(() -> show.accept(newest.getAndSet(null)));
            }
            last = now;
            Thread.sleep(source.pauseMillis());
        }
    }

    private void post(Runnable action) {
        if (!stopped && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped) {
                    action.run();
                }
            });
        }
    }
}
