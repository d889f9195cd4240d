package org.railbench.proof.locality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.railbench.proof.search.Budget;

/** Runs searches on all cores, while the calling thread reports progress and watches the clock. */
public final class Workers implements AutoCloseable {
    private static final int MILLISECONDS_BETWEEN_REPORTS = 200;

    private final ExecutorService threads;
    private final Budget budget;
    private final Reporter reporter;

    /** Called on the thread that asked for the work, several times a second. It may stop the budget. */
    public interface Reporter {
        void report(String stage, int done, int total);
    }

    public Workers(int count, Budget budget, Reporter reporter) {
        threads = Executors.newFixedThreadPool(count, job -> {
            Thread thread = new Thread(job, "proof");
            thread.setDaemon(true);
            return thread;
        });
        this.budget = budget;
        this.reporter = reporter;
    }

    /** The results in order, less those that a stopped budget has cut off. */
    <T, R> List<R> map(String stage, List<T> items, Function<T, R> job) {
        List<Future<Optional<R>>> futures = new ArrayList<>();
        items.forEach(item -> futures.add(threads.submit(() -> attempt(item, job))));
        List<R> results = new ArrayList<>();
        int done = 0;
        while (done < futures.size()) {
            reporter.report(stage, done, futures.size());
            try {
                futures.get(done)
                        .get(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS)
                        .ifPresent(results::add);
                done++;
            } catch (TimeoutException stillRunning) {
                continue;
            } catch (InterruptedException interrupted) {
                budget.stop("it was cancelled");
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException failed) {
                throw new IllegalStateException(failed.getCause());
            }
        }
        return results;
    }

    private <T, R> Optional<R> attempt(T item, Function<T, R> job) {
        try {
            return budget.stopReason().isPresent() ? Optional.empty() : Optional.of(job.apply(item));
        } catch (OutOfMemoryError full) {
            budget.stop("the memory ran out");
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        budget.stop("it has ended");
        threads.shutdownNow();
    }
}
