package org.railbench.interlocking.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Step;

/** Reads a traffic log step by step, in constant memory. */
public final class LogReader {
    private static final int LONGEST_LINE = 1 << 16;

    /** Gets what the log holds, in order. */
    public interface Visitor {
        void start(LogStart start);

        void step(Step step, int line);

        /** A run ends in the middle of a step, as after a power cut; that step is left out. */
        void cutShort(int line);

        /** Gets a record that is no part of a step: its time, its type and its values. */
        @SuppressWarnings("unused")
        default void aside(List<String> fields) {}
    }

    /** The log is damaged somewhere else than at the end of a run, or is no log. */
    public static final class DamagedLogException extends Exception {
        private static final long serialVersionUID = 1L;

        DamagedLogException(int line, String cause) {
            super("line " + line + ": " + cause);
        }
    }

    private final Visitor visitor;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private int line;
    private int damagedLine;
    private boolean started;

    private LogReader(Visitor visitor) {
        this.visitor = visitor;
    }

    public static void read(Path path, Visitor visitor) throws IOException, DamagedLogException {
        LogReader reader = new LogReader(visitor);
        try (Reader in = new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
            StringBuilder text = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    reader.accept(text.toString());
                    text.setLength(0);
                } else if (text.length() > LONGEST_LINE) {
                    throw new DamagedLogException(reader.line + 1, "it is longer than " + LONGEST_LINE + " characters");
                } else if (next != '\r' && (next != '\uFEFF' || !text.isEmpty())) {
                    text.append((char) next);
                }
            }
            reader.accept(text.toString());
        }
        if (!reader.started) {
            throw reader.damagedLine == 0 ? new DamagedLogException(1, "it is empty") : reader.notALog();
        }
        reader.endRun();
    }

    private void accept(String text) throws DamagedLogException {
        line++;
        Optional<List<String>> fields = LogLine.read(text).filter(read -> read.size() > 1);
        try {
            if (fields.filter(read -> read.get(0).equals(LogLine.START)).isPresent()) {
                start(fields.get());
            } else if (!text.isBlank() && damagedLine > 0) {
                throw started
                        ? new DamagedLogException(
                                damagedLine, "its checksum is wrong, so the log was changed or damaged")
                        : notALog();
            } else if (fields.isPresent()) {
                add(fields.get());
            } else if (!text.isBlank()) {
                damagedLine = line;
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException unfit) {
            throw new DamagedLogException(line, "it is not a record of format " + LogLine.FORMAT);
        }
    }

    private void start(List<String> fields) throws DamagedLogException {
        if (!fields.get(1).equals(String.valueOf(LogLine.FORMAT))) {
            throw new DamagedLogException(
                    line, "the log has format " + fields.get(1) + ", which needs a newer Railbench");
        }
        endRun();
        started = true;
        visitor.start(new LogStart(Instant.parse(fields.get(2)), fields.get(3), fields.get(4)));
    }

    private void add(List<String> fields) throws DamagedLogException {
        if (!started) {
            throw notALog();
        }
        List<String> values = fields.subList(2, fields.size());
        switch (fields.get(1)) {
            case "reading" -> readings.add(RecordText.read(Reading.class, values));
            case "command" -> commands.add(RecordText.read(Command.class, values));
            case "output" -> outputs.add(RecordText.read(Output.class, values));
            case "event" -> events.add(RecordText.read(Event.class, values));
            case "step" -> {
                visitor.step(
                        new Step(Duration.ofMillis(Long.parseLong(fields.get(0))), readings, commands, outputs, events),
                        line);
                forgetStep();
            }
            default -> visitor.aside(fields);
        }
    }

    private void endRun() {
        if (damagedLine > 0 || Stream.of(readings, commands, outputs, events).anyMatch(records -> !records.isEmpty())) {
            visitor.cutShort(damagedLine > 0 ? damagedLine : line - 1);
        }
        damagedLine = 0;
        forgetStep();
    }

    private void forgetStep() {
        Stream.of(readings, commands, outputs, events).forEach(List::clear);
    }

    private DamagedLogException notALog() {
        return new DamagedLogException(
                1, "it does not begin as a traffic log does: it is another kind of file, was edited, or is not UTF-8");
    }
}
