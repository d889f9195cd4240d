package org.railbench.commissioning.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.log.LogReader;
import org.railbench.interlocking.log.LogStart;
import org.railbench.model.diagnostics.Wording;

/**
 * The runs of one station in a traffic log.
 *
 * @param remarks sentences on what was left out
 */
record Recording(List<Run> runs, List<String> remarks) {
    static final int MOST_ENTRIES = 3_000_000;

    private static final int MOST_SHARED = 8192;
    private static final long MOST_CHARACTERS = 64L << 20;
    private static final Duration LONGEST_RUN = Duration.ofDays(3660);

    /** From one start of the interlocking, or of a connection, to its end. */
    record Run(LogStart start, List<Entry> entries) {
        long length() {
            return entries.stream().mapToLong(Entry::nanos).max().orElse(0);
        }
    }

    private static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A log that is damaged is read up to the damage. */
    static Recording read(Path path, String station) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException(path + " is a folder, where a traffic log is needed.");
        }
        Collector collector = new Collector(station);
        try {
            LogReader.read(path, collector);
        } catch (LogReader.DamagedLogException damaged) {
            if (collector.runs.stream().allMatch(run -> run.entries().isEmpty())) {
                throw new IOException(path + ": " + damaged.getMessage(), damaged);
            }
            collector.remarks.add("The rest is left out because of " + damaged.getMessage() + ".");
        } catch (Full full) {
            collector.remarks.add(String.format(
                    Locale.ROOT, "The log is too long: only its first %,d records are played.", collector.entries));
        }
        List<Run> runs =
                collector.runs.stream().filter(run -> !run.entries().isEmpty()).toList();
        if (runs.isEmpty()) {
            throw new IOException(path + " holds nothing of station " + station
                    + (collector.others.isEmpty() ? "." : ", but of " + Wording.and(collector.others) + "."));
        }
        return new Recording(runs, List.copyOf(collector.remarks));
    }

    /** The stations that a log has runs of, in order. */
    static Set<String> stationsIn(Path path) throws IOException {
        Collector collector = new Collector("");
        try {
            LogReader.read(path, collector);
        } catch (LogReader.DamagedLogException damaged) {
            if (collector.others.isEmpty()) {
                throw new IOException(path + ": " + damaged.getMessage(), damaged);
            }
        }
        return collector.others;
    }

    private static final class Collector implements LogReader.Visitor {
        private final String station;
        private final List<Run> runs = new ArrayList<>();
        private final Set<String> remarks = new LinkedHashSet<>();
        private final Set<String> others = new LinkedHashSet<>();
        private final Map<String, String> shared = new HashMap<>();
        private boolean wanted;
        private int entries;
        private long characters;

        Collector(String station) {
            this.station = station;
        }

        @Override
        public void start(LogStart start) {
            wanted = start.station().equals(station);
            if (start.time().isBefore(Instant.EPOCH) || start.time().isAfter(Instant.parse("9000-01-01T00:00:00Z"))) {
                throw new IllegalArgumentException("no time of a run");
            } else if (wanted) {
                runs.add(new Run(start, new ArrayList<>()));
            } else {
                others.add(start.station());
                remarks.add("Runs of station " + start.station() + " are left out.");
            }
        }

        @Override
        public void step(Step step, int line) {
            requireTime(step.time());
            add(new Entry.Stepped(step, line));
        }

        @Override
        public void aside(List<String> fields) {
            if (wanted && fields.get(0).matches("\\d{1,15}")) {
                Duration time = requireTime(Duration.ofMillis(Long.parseLong(fields.get(0))));
                Entry.read(time.toNanos(), fields.get(1), fields.size() > 2 ? share(fields.get(2)) : "")
                        .ifPresent(this::add);
            }
        }

        @Override
        public void cutShort(int line) {
            if (wanted) {
                remarks.add("Line " + line + " ends a run in the middle of a record, which is left out.");
            }
        }

        private void add(Entry entry) {
            if (entries == MOST_ENTRIES || characters > MOST_CHARACTERS) {
                throw new Full();
            } else if (wanted) {
                runs.get(runs.size() - 1).entries().add(entry);
                entries++;
            }
        }

        private String share(String text) {
            if (shared.size() == MOST_SHARED) {
                shared.clear();
            }
            String known = shared.putIfAbsent(text, text);
            characters += known == null ? text.length() : 0;
            return known == null ? text : known;
        }

        /** The reader words this as a line that is not a record. */
        private static Duration requireTime(Duration time) {
            if (time.isNegative() || time.compareTo(LONGEST_RUN) > 0) {
                throw new IllegalArgumentException("no time of a record");
            }
            return time;
        }
    }
}
