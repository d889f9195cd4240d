package org.railbench.cli;

import java.util.concurrent.TimeUnit;
import org.railbench.proof.Progress;

/** Reports a proof's progress on standard error, seldom enough for a log file, and cancels it on Ctrl-C. */
final class ProofProgress implements Progress {
    private static final long NANOSECONDS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(3);

    private final Terminal terminal;
    private final StopSignal stop;
    private long lastLine = System.nanoTime();

    ProofProgress(Terminal terminal, StopSignal stop) {
        this.terminal = terminal;
        this.stop = stop;
    }

    @Override
    public void report(String stage, int done, int total) {
        if (System.nanoTime() - lastLine >= NANOSECONDS_BETWEEN_LINES) {
            lastLine = System.nanoTime();
            terminal.note("Exploring %s: %d of %d".formatted(stage, done, total));
        }
    }

    @Override
    public boolean isCancelled() {
        return stop.isRequested();
    }
}
