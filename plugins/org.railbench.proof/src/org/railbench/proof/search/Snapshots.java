package org.railbench.proof.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.railbench.interlocking.internal.StateTransfer;

/**
 * Turns a state into a short key, and back. A key holds no clock time: only which timers run, and in which order they
 * were started. So one key stands for all ways of spacing the same events in time.
 */
final class Snapshots {
    /** Every step happens at this time, in milliseconds; time passes by moving the timers' starts back. */
    static final long NOW = 1_000_000_000;

    /** A running timer; those of one rank were started by one event, and a lower rank is older. */
    record Timer(int rank, Duration delay) {
        boolean endsNoLaterThan(Timer other) {
            return rank <= other.rank && delay.compareTo(other.delay) <= 0;
        }
    }

    /** The ranks are spaced by 1 ms, and must together stay below the shortest timer that a station may set. */
    private static final int MOST_RANKS = 64;

    private final Consumer<StateTransfer> state;
    private final Writer writer = new Writer();
    private final Reader reader = new Reader();

    Snapshots(Consumer<StateTransfer> state) {
        this.state = state;
    }

    String save() {
        writer.text.setLength(0);
        writer.times.clear();
        state.accept(writer);
        int rank = 0;
        for (List<Integer> places : writer.times.values()) {
            rank++;
            for (int place : places) {
                writer.text.setCharAt(place, (char) rank);
            }
        }
        if (rank >= MOST_RANKS) {
            throw new IllegalStateException("Too many timers run at once.");
        }
        return writer.text.toString();
    }

    /** @param ending the timer that is to have just run out, or null */
    void restore(String key, Timer ending) {
        reader.key = key;
        reader.place = 0;
        reader.ending = ending;
        reader.running.clear();
        state.accept(reader);
    }

    /** Of the timers in the state last restored, those that can be the next to run out. */
    List<Timer> nextTimers() {
        return reader.running.isEmpty()
                ? List.of()
                : reader.running.stream()
                        .distinct()
                        .filter(timer -> reader.running.stream()
                                .noneMatch(other -> !other.equals(timer) && other.endsNoLaterThan(timer)))
                        .toList();
    }

    private static final class Writer implements StateTransfer {
        private final StringBuilder text = new StringBuilder();
        private final SortedMap<Long, List<Integer>> times = new TreeMap<>();

        @Override
        public int number(int present) {
            text.append((char) present);
            return present;
        }

        @Override
        public long timer(long since, Duration delay) {
            return moment(since + delay.toMillis() <= NOW ? LONG_AGO : since);
        }

        @Override
        public long moment(long time) {
            if (time != LONG_AGO) {
                times.computeIfAbsent(time, unused -> new ArrayList<>()).add(text.length());
            }
            text.append((char) 0);
            return time;
        }

        @Override
        public long extension(long since, Duration delay) {
            return LONG_AGO;
        }
    }

    private static final class Reader implements StateTransfer {
        private final List<Timer> running = new ArrayList<>();
        private String key;
        private int place;
        private Timer ending;

        @Override
        public int number(int present) {
            return key.charAt(place++);
        }

        @Override
        public long timer(long since, Duration delay) {
            if (key.charAt(place) != 0) {
                running.add(new Timer(key.charAt(place), delay));
            }
            return moment(since);
        }

        @Override
        public long moment(long time) {
            int rank = number(0);
            if (rank == 0) {
                return LONG_AGO;
            }
            long aged = ending != null && rank <= ending.rank() ? ending.delay().toMillis() : 0;
            return NOW - MOST_RANKS + rank - aged;
        }

        @Override
        public long extension(long since, Duration delay) {
            return LONG_AGO;
        }
    }
}
