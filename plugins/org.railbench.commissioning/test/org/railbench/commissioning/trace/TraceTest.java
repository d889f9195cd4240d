package org.railbench.commissioning.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    @TempDir
    private Path folder;

    @Test
    void theOldestLinesGoButAnExcerptKeepsItsOwn() {
        Trace trace = new Trace(10_000);
        add(trace, 5000, number -> "line " + number);
        Excerpt paused = trace.select(TraceFilter.ALL);
        add(trace, 95_000, number -> "later");
        Excerpt now = trace.select(TraceFilter.ALL);
        assertTrue(now.size() >= 10_000 && now.size() < 10_000 + Page.LINES);
        assertEquals(100_000, now.dropped() + now.size());
        assertEquals(100_000, now.line(now.size() - 1).number());
        assertEquals("line 4999", paused.line(paused.size() - 1).message().meaning());
    }

    @Test
    void longLinesThatAllDifferAreBoundedByTheirSize() {
        Trace trace = new Trace();
        add(trace, 40_000, number -> "x".repeat(2000) + number);
        assertTrue(trace.select(TraceFilter.ALL).size() < 20_000);
    }

    @Test
    void aFilterFindsWholeWords() {
        Trace trace = new Trace();
        List<String> texts = List.of("signal L: stop", "signal L1: stop", "Section LT: free");
        add(trace, 3, texts::get);
        assertEquals(List.of(1L), numbers(trace.select(new TraceFilter("SIGNAL l", Message.Kind.ROUTINE))));
        assertEquals(List.of(2L, 3L), numbers(trace.select(new TraceFilter("L1, section lt,", Message.Kind.ROUTINE))));
        assertEquals(List.of(1L, 2L, 3L), numbers(trace.select(new TraceFilter(":0104", Message.Kind.ROUTINE))));
        assertEquals(List.of(), numbers(trace.select(new TraceFilter("", Message.Kind.FAULT))));
    }

    @Test
    void anExcerptThatIsBroughtUpToDateEqualsAFreshOne() {
        Random random = new Random(7);
        Trace trace = new Trace(9000);
        TraceFilter filter = new TraceFilter("value 3", Message.Kind.ROUTINE);
        Excerpt excerpt = Excerpt.EMPTY;
        for (int round = 0; round < 40; round++) {
            add(trace, random.nextInt(3000), number -> "value " + random.nextInt(40));
            if (round == 20) {
                trace.clear();
            }
            excerpt = trace.select(filter, excerpt);
            assertEquals(numbers(trace.select(TraceFilter.ALL).through(filter)), numbers(excerpt));
        }
        assertTrue(excerpt.size() > 0);
    }

    @Test
    void anExportKeepsTextAsText() throws IOException {
        Trace trace = new Trace();
        add(trace, 1, number -> "=1+1, \"x\"");
        TraceExport.write(trace.select(TraceFilter.ALL), folder.resolve("trace.csv"));
        assertEquals(
                List.of(
                        "\uFEFFNumber,Time,Source,Direction,Kind,Raw,Meaning",
                        "1,1970-01-01T00:00:00.000Z,module 1,received,change,:010400,\"'=1+1, \"\"x\"\"\""),
                Files.readAllLines(folder.resolve("trace.csv")));
        assertThrows(IOException.class, () -> TraceExport.write(Excerpt.EMPTY, folder));
    }

    private static void add(Trace trace, int lines, IntFunction<String> meaning) {
        for (int number = 0; number < lines; number++) {
            trace.add(
                    Instant.EPOCH,
                    new Message(
                            "module 1",
                            Message.Direction.RECEIVED,
                            Message.Kind.CHANGE,
                            ":010400",
                            meaning.apply(number)));
        }
    }

    private static List<Long> numbers(Excerpt excerpt) {
        return IntStream.range(0, excerpt.size())
                .mapToObj(row -> excerpt.line(row).number())
                .toList();
    }
}
