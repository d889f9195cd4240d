package org.railbench.fieldbus;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The round that reads every module's inputs and feeds its watchdog, then probes lost modules and reads some back. */
final class PollCycle {
    /** The part of the wire limit that may go on reading back registers that have not changed. */
    private static final double READ_BACK_SHARE = 0.04;
    /** A module that comes back needs its stops written, so only so many may do that in one cycle. */
    private static final int RETURNS_PER_CYCLE = 4;

    private final List<RemoteModule> modules;
    private final int wireLimit;
    private final Deque<Exchange> due = new ArrayDeque<>();
    private int nextModule;
    private int nextProbed;
    private int probesLeft;
    private boolean probing;
    private double readBackCredit;
    private long completed;

    PollCycle(List<RemoteModule> modules) {
        this.modules = modules;
        this.wireLimit =
                modules.stream().mapToInt(RemoteModule::cycleCharacters).sum();
        restart();
    }

    int wireLimitCharacters() {
        return wireLimit;
    }

    long completed() {
        return completed;
    }

    /** The exchange whose turn it is, passing over modules that may not be asked; empty at the end of a cycle. */
    Optional<Exchange> next(long now, Predicate<RemoteModule> mayAsk) {
        if (due.peek() instanceof WatchdogFeed feed && feed.isAbandoned()) {
            due.remove();
        }
        do {
            due.removeIf(
                    exchange -> !probing && (exchange.module().health().isLost() || !mayAsk.test(exchange.module())));
        } while (due.isEmpty() && planMore(now));
        if (due.peek() instanceof WatchdogFeed feed && feed.isOutdated()) {
            due.remove();
            due.addAll(WatchdogFeed.plan(feed.module(), now));
            return next(now, mayAsk);
        }
        if (due.isEmpty()) {
            completed++;
            readBackCredit += READ_BACK_SHARE * wireLimit;
            restart();
        }
        return Optional.ofNullable(due.peek());
    }

    /** Takes note of how the exchange that {@link #next} gave has gone. It stays due for as long as it can be retried. */
    void finished(Attempt attempt) {
        if (attempt instanceof Attempt.Answered) {
            due.remove();
        } else if (probing && attempt instanceof Attempt.Failed) {
            due.remove();
            probesLeft = 0;
        }
    }

    private void restart() {
        nextModule = 0;
        probesLeft = Math.max(RETURNS_PER_CYCLE, modules.size() / RETURNS_PER_CYCLE);
    }

    private boolean planMore(long now) {
        probing = false;
        if (nextModule < modules.size()) {
            planTurn(modules.get(nextModule++), now);
            return true;
        }
        return planProbe() || planReadBack(now);
    }

    private void planTurn(RemoteModule module, long now) {
        List<Exchange> feed = WatchdogFeed.plan(module, now);
        due.addAll(module.inputRuns());
        due.addAll(feed);
        if (due.isEmpty()) {
            due.add(module.probe());
        }
    }

    private boolean planProbe() {
        for (int tried = 0; probesLeft > 0 && tried < modules.size(); tried++) {
            RemoteModule module = modules.get(nextProbed);
            nextProbed = (nextProbed + 1) % modules.size();
            if (module.health().isLost()) {
                probesLeft--;
                probing = true;
                return due.add(module.probe());
            }
        }
        return false;
    }

    private boolean planReadBack(long now) {
        if (readBackCredit <= 0) {
            return false;
        }
        Optional<ReadBackRun> oldest = modules.stream()
                .filter(module -> !module.health().isDoubtful())
                .flatMap(module -> module.readBackRuns().stream())
                .max(Comparator.comparingLong(run -> run.weightedAge(now)));
        readBackCredit = oldest.map(run -> readBackCredit - run.characters()).orElse(0.0);
        oldest.ifPresent(due::add);
        return oldest.isPresent();
    }
}
