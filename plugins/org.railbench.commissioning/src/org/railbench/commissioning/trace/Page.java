package org.railbench.commissioning.trace;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A stretch of a trace. Lines are only ever added, so a reader needs no lock for those that it has been told of. */
final class Page {
    static final int LINES = 4096;

    private final long firstNumber;
    private final long[] micros = new long[LINES];
    private final Message[] messages = new Message[LINES];
    private int size;
    private long weight;

    Page(long firstNumber) {
        this.firstNumber = firstNumber;
    }

    /** @param bytes what the message adds to the memory in use */
    void add(Instant at, Message message, long bytes) {
        micros[size] = at.getEpochSecond() * 1_000_000 + at.getNano() / 1000;
        messages[size++] = message;
        weight += bytes;
    }

    int size() {
        return size;
    }

    long weight() {
        return weight;
    }

    Message message(int position) {
        return messages[position];
    }

    Trace.Line line(int position) {
        return new Trace.Line(
                firstNumber + position, Instant.EPOCH.plus(micros[position], ChronoUnit.MICROS), messages[position]);
    }
}
