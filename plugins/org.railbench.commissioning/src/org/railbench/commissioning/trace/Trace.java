package org.railbench.commissioning.trace;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The latest lines of traffic, in bounded memory: the oldest go when there are too many, or they are too long. Any
 * thread may add lines of any kind of traffic.
 */
public final class Trace {
    public static final int DEFAULT_CAPACITY = 1_000_000;

    private static final long MOST_BYTES = 64L << 20;
    private static final int BYTES_BESIDE_TEXT = 160;
    private static final int MOST_SHARED = 8192;

    /** @param number counts from 1, and includes the lines that have gone */
    public record Line(long number, Instant at, Message message) {}

    private final int capacity;
    private final Deque<Page> pages = new ArrayDeque<>();

    /** Polling says the same things over and over, so equal messages are kept once. */
    private final Map<Message, Message> shared = new HashMap<>();

    private long added;
    private int size;
    private long weight;

    public Trace() {
        this(DEFAULT_CAPACITY);
    }

    /** @param capacity how many lines are kept; lines go a few thousand at a time, so there may be that many more */
    public Trace(int capacity) {
        this.capacity = capacity;
    }

    public synchronized void add(Instant at, Message message) {
        if (shared.size() == MOST_SHARED) {
            shared.clear();
        }
        Message known = shared.putIfAbsent(message, message);
        long bytes = known == null ? BYTES_BESIDE_TEXT + 2L * message.characters() : 0;
        if (pages.isEmpty() || pages.getLast().size() == Page.LINES) {
            pages.add(new Page(added + 1));
        }
        pages.getLast().add(at, known == null ? message : known, bytes);
        added++;
        size++;
        weight += bytes;
        while (pages.size() > 1 && (size - Page.LINES >= capacity || weight > MOST_BYTES)) {
            size -= Page.LINES;
            weight -= pages.remove().weight();
        }
    }

    public synchronized void clear() {
        pages.clear();
        shared.clear();
        added = 0;
        size = 0;
        weight = 0;
    }

    /** The lines that pass the filter now. */
    public Excerpt select(TraceFilter filter) {
        return select(filter, Excerpt.EMPTY);
    }

    /** The same, but looking only at what has come since an earlier excerpt, if that had the same filter. */
    public Excerpt select(TraceFilter filter, Excerpt earlier) {
        List<Excerpt.Part> whole;
        synchronized (this) {
            whole = pages.stream().map(Excerpt.Part::whole).toList();
        }
        return Excerpt.of(whole, filter, earlier);
    }
}
