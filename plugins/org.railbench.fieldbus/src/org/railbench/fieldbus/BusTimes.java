package org.railbench.fieldbus;

import java.time.Duration;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Timers;

/** The times that follow from a station's settings, in nanoseconds. */
final class BusTimes {
    static final int WRITE_CHARACTERS = 34;
    private static final int REMEMBERED_TIMEOUTS = 10;
    private static final int FEWEST_SPARE_EXCHANGES = 8;

    final long character;
    final long timeout;
    final long watchdog;
    final long pointThrow;
    /** Long enough to hear a master that asks once a second, or that waits out a dead module. */
    final long listening;
    /** A throw that is older is dropped. */
    final long throwLife;
    /** A reply that is later is no longer expected. */
    final long replyLife;

    private final long reaction;
    private final long failedAttempt;
    private final int retries;

    BusTimes(Bus bus, Timers timers) {
        character = bus.wireTime(1).toNanos();
        timeout = bus.timeout().toNanos();
        watchdog = bus.watchdog().toNanos();
        pointThrow = timers.pointThrow().toNanos();
        reaction = timers.reaction().toNanos();
        retries = bus.retries();
        failedAttempt = WRITE_CHARACTERS * character + timeout;
        listening = Math.max(Duration.ofSeconds(1).toNanos(), 2 * failedAttempt);
        throwLife = Math.max(reaction / 2, (retries + 1) * failedAttempt);
        replyLife = Math.max(watchdog, REMEMBERED_TIMEOUTS * timeout);
    }

    /** How many exchanges a cycle can take in besides its own, with the watchdogs still fed in good time. */
    int spareExchanges(int cycleCharacters) {
        long spare = (watchdog / 2 - cycleCharacters * character) / (WRITE_CHARACTERS * character);
        return (int) Math.max(FEWEST_SPARE_EXCHANGES, spare);
    }

    /** A value is stale after the reaction time, unless even a healthy module may have to wait longer for its turn. */
    long valueLife(int modules, int cycleCharacters) {
        long cycle = cycleCharacters * character;
        return Math.max(reaction, cycle + Math.max(cycle, modules * timeout) + (retries + 2) * failedAttempt);
    }
}
