package org.railbench.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.railbench.dsl.StepLines;
import org.railbench.interlocking.Station;
import org.railbench.simulator.scenario.Action;

/** Reads and parses standard input on a thread of its own, so that neither waiting nor parsing holds up the bus. */
final class TypedLines {
    private static final int LONGEST_LINE = 2_000;
    private static final int MOST_WAITING = 64;

    /** A line of input. */
    sealed interface Typed {}

    record Steps(List<Action> actions) implements Typed {}

    /** One of the words that are not steps, such as help. */
    record Word(String word) implements Typed {}

    record NotUnderstood(String line, String why) implements Typed {}

    record End() implements Typed {}

    private final BlockingQueue<Typed> lines = new ArrayBlockingQueue<>(MOST_WAITING);
    private final StepLines parser;
    private final Set<String> words;

    TypedLines(Station station, Set<String> words) {
        parser = new StepLines(station);
        this.words = words;
    }

    void start(InputStream input) {
        Thread reader = new Thread(() -> readAll(input), "standard input");
        reader.setDaemon(true);
        reader.start();
    }

    Optional<Typed> poll() {
        return Optional.ofNullable(lines.poll());
    }

    private void readAll(InputStream input) {
        try {
            Reader in = new BufferedReader(new InputStreamReader(input, StandardStream.IN.charset()));
            for (Optional<String> line = nextLine(in); line.isPresent(); line = nextLine(in)) {
                lines.put(parse(line.get()));
            }
            lines.put(new End());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<String> nextLine(Reader in) {
        StringBuilder line = new StringBuilder();
        try {
            int next = in.read();
            for (; next >= 0 && next != '\n'; next = in.read()) {
                if (line.length() <= LONGEST_LINE && next != '\uFEFF') {
                    line.append((char) next);
                }
            }
            return next < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    private Typed parse(String raw) {
        String line = raw.strip();
        if (raw.length() > LONGEST_LINE || line.chars().anyMatch(sign -> sign == 0 || sign == '\uFFFD')) {
            return new NotUnderstood("", "A line must be UTF-8 text of at most " + LONGEST_LINE + " characters.");
        }
        try {
            return words.contains(line) ? new Word(line) : new Steps(parser.read(line));
        } catch (StepLines.NotUnderstoodException refused) {
            return new NotUnderstood(line, refused.getMessage());
        }
    }
}
