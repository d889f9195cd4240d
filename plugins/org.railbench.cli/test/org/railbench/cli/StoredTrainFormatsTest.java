package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.generate.TableReader;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.signing.Trust;
import org.railbench.signing.VerifiedLibrary;
import org.railbench.signing.internal.Checksums;
import org.railbench.station.library.TrainManifest;

/** What earlier releases wrote for trains must still open. The files in stored/ are never to be written again. */
class StoredTrainFormatsTest {
    private static final Path STORED = Run.ROOT.resolve("plugins/org.railbench.cli/test/org/railbench/cli/stored");

    @Test
    void aManifestItsSourceAndItsTableOfFormatOneOpenWhole() throws Exception {
        Clock whileValid = Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC);
        Path path = STORED.resolve("manifest-1.jar");
        VerifiedLibrary jar =
                VerifiedLibrary.open(path, Trust.of(List.of(STORED.resolve("manifest-1.pem"))), whileValid);
        assertEquals(Optional.of(new TrainManifest("CegNet installation", "Berlin")), TrainManifest.in(jar, path));

        String source = new String(jar.entry("META-INF/railbench/source.rail").orElseThrow(), UTF_8);
        RailDocument document = RailLanguage.standalone().check(new SourceText("source.rail", source));
        assertEquals(List.of(), document.errors());
        assertEquals(5, document.trains().radioBuses().get(0).messages().size());
        assertEquals(3, document.trains().radioNetworks().get(0).bases().size());

        byte[] table = Files.readAllBytes(STORED.resolve("cetvce-1.bin"));
        assertEquals(document.trains().cegnets().get(0).types().get(0), TableReader.read(table));
        assertEquals(
                Checksums.sha256(table),
                Checksums.parse(new String(jar.entry(Checksums.ENTRY).orElseThrow(), UTF_8))
                        .get("vehicles/GT6/cetvce.bin"));
    }
}
