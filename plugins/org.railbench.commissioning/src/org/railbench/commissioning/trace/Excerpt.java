package org.railbench.commissioning.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The lines of a trace that passed a filter at one moment. It never changes, and holds on to them. */
public final class Excerpt {
    public static final Excerpt EMPTY = new Excerpt(List.of(), TraceFilter.ALL);

    /**
     * @param seen how many lines the page had
     * @param chosen the positions of those that passed; empty if all did
     */
    record Part(Page page, int seen, Optional<int[]> chosen) {
        static Part whole(Page page) {
            return new Part(page, page.size(), Optional.empty());
        }

        Part filtered(Predicate<Message> wanted) {
            return new Part(
                    page,
                    seen,
                    Optional.of(IntStream.range(0, seen)
                            .filter(position -> wanted.test(page.message(position)))
                            .toArray()));
        }

        int size() {
            return chosen.map(positions -> positions.length).orElse(seen);
        }

        Trace.Line line(int row) {
            return page.line(chosen.map(positions -> positions[row]).orElse(row));
        }
    }

    private final List<Part> parts;
    private final TraceFilter filter;

    /** The row at which each part starts, and then the number of rows. */
    private final int[] starts;

    private Excerpt(List<Part> parts, TraceFilter filter) {
        this.parts = parts;
        this.filter = filter;
        starts = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            starts[part + 1] = starts[part] + parts.get(part).size();
        }
    }

    static Excerpt of(List<Part> whole, TraceFilter filter, Excerpt earlier) {
        if (filter.equals(TraceFilter.ALL)) {
            return new Excerpt(whole, filter);
        }
        Map<Part, Part> done = new HashMap<>();
        if (filter.equals(earlier.filter)) {
            earlier.parts.forEach(part -> done.put(new Part(part.page(), part.seen(), Optional.empty()), part));
        }
        Predicate<Message> wanted = filter.compile();
        return new Excerpt(
                whole.stream()
                        .map(part -> done.containsKey(part) ? done.get(part) : part.filtered(wanted))
                        .toList(),
                filter);
    }

    /** The same moment of the trace through another filter. */
    public Excerpt through(TraceFilter other) {
        return of(
                parts.stream()
                        .map(part -> new Part(part.page(), part.seen(), Optional.empty()))
                        .toList(),
                other,
                this);
    }

    public int size() {
        return starts[parts.size()];
    }

    /** How many lines the trace held, whether they passed or not. */
    public int held() {
        return parts.stream().mapToInt(Part::seen).sum();
    }

    /** How many older lines had gone to make room. */
    public long dropped() {
        return parts.isEmpty() ? 0 : parts.get(0).page().line(0).number() - 1;
    }

    public Trace.Line line(int row) {
        Objects.checkIndex(row, size());
        int part = 0;
        while (starts[part + 1] <= row) {
            part++;
        }
        return parts.get(part).line(row - starts[part]);
    }

    /** How many rows come before the first line that is wanted; the test must hold for all lines after that one. */
    public int rowsBefore(Predicate<Trace.Line> wanted) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (wanted.test(line(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
