package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.log.LogReader;
import org.railbench.interlocking.log.Replay;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.station.library.LibraryFormat;

/** What earlier releases wrote must still open. The files in stored/ are never to be written again. */
class StoredFormatsTest {
    private static final Path STORED = Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored");

    @Test
    void aLibraryItsSourceAndItsLogOfFormatOneOpenWhole() throws Exception {
        Clock whileValid = Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC);
        VerifiedLibrary library = VerifiedLibrary.open(
                STORED.resolve("library-1.jar"), Trust.of(List.of(STORED.resolve("library-1.pem"))), whileValid);
        Station stored = LibraryFormat.load(STORED.resolve("library-1.jar"), library);
        assertEquals(80, stored.routes().size());

        String source =
                new String(library.entry("META-INF/railbench/source.rail").orElseThrow(), UTF_8);
        RailDocument document = RailLanguage.standalone().check(new SourceText("source.rail", source));
        assertEquals(List.of(), document.errors());
        Station read = document.stations().get(0).station().orElseThrow();
        assertEquals(
                List.of(read.infrastructure(), read.routes(), read.timers()),
                List.of(stored.infrastructure(), stored.routes(), stored.timers()));

        Set<Class<?>> kinds = new HashSet<>();
        Replay replay = new Replay(
                stored,
                step -> Stream.of(step.readings(), step.commands(), step.outputs())
                        .flatMap(List::stream)
                        .forEach(record -> kinds.add(record.getClass())),
                remark -> {});
        LogReader.read(STORED.resolve("traffic-1.log"), replay);
        assertTrue(replay.agrees());
        assertEquals(5 + 11 + 4, kinds.size(), "every kind of reading, command and output");
    }
}
