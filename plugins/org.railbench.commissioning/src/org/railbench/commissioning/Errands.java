package org.railbench.commissioning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Work that other threads hand to a connection's thread. Each errand ends with a sentence if it could not be done. */
final class Errands {
    private static final int MOST_WAITING = 256;
    private static final Optional<String> CLOSED = Optional.of("The connection is closed.");

    record Errand(Consumer<CompletableFuture<Optional<String>>> work, CompletableFuture<Optional<String>> outcome) {}

    private final Deque<Errand> waiting = new ArrayDeque<>();
    private final Set<CompletableFuture<Optional<String>>> unfinished = ConcurrentHashMap.newKeySet();
    private boolean closed;

    /** @param work completes the outcome, at once or in a later turn */
    synchronized CompletableFuture<Optional<String>> add(Consumer<CompletableFuture<Optional<String>>> work) {
        if (closed || waiting.size() == MOST_WAITING) {
            return CompletableFuture.completedFuture(closed ? CLOSED : Optional.of("Too many commands are waiting."));
        }
        CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
        unfinished.add(outcome);
        outcome.whenComplete((result, failure) -> unfinished.remove(outcome));
        waiting.add(new Errand(work, outcome));
        return outcome;
    }

    /** Does the oldest errand, unless it has been cancelled, and returns whether there was one. */
    boolean runNext() {
        Errand errand;
        synchronized (this) {
            errand = waiting.poll();
        }
        if (errand != null && !errand.outcome().isDone()) {
            errand.work().accept(errand.outcome());
        }
        return errand != null;
    }

    void close() {
        synchronized (this) {
            closed = true;
            waiting.clear();
        }
        unfinished.forEach(outcome -> outcome.complete(CLOSED));
    }
}
