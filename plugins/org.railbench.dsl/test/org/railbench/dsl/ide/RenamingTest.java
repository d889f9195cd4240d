package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.Stations;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.StationBlock;
import org.railbench.station.names.StationIndex;

class RenamingTest {
    @Test
    void everyUseChangesButNoComment() {
        String text = Caret.at("via 1aK, 2|K").renamed("Kolej \"2\"");
        assertEquals(List.of(), Stations.errors(Stations.check(text)));
        assertEquals(1, Pattern.compile("2K").matcher(text).results().count());
    }

    @Test
    void conflictsFollowTheIdsOfRoutes() {
        String text = Caret.LHOTA
                .replace("2K points 1 diverging", "2K points 1 diverging conflicts S-S1")
                .replace("1K points 2 straight", "1K points 2 straight conflicts L-L2");
        assertTrue(Caret.in(text.replace("signal L2 exit", "signal |L2 exit"))
                .renamed("X")
                .contains("conflicts L-X\n"));
        String named = Caret.in(text.replace("route L -> L2", "ro|ute L -> L2")).renamed("Loop");
        assertTrue(named.contains("route L -> L2 as Loop via") && named.contains("conflicts Loop\n"));
    }

    @Test
    void aReferenceThatWouldBecomeAmbiguousGetsItsKind() {
        String text = Caret.at("signal |L1 exit").renamed("ST");
        assertTrue(text.contains("route L -> signal ST via") && text.contains("route L2 -> line ST via"), text);
    }

    @Test
    void scenariosFollowEveryRename() throws IOException {
        String scenarios = Files.readString(Stations.ROOT.resolve("examples/lhota/scenarios.rail"));
        RailDocument lhota = Stations.check(Caret.LHOTA);
        StationBlock station = lhota.stations().get(0).block();
        List<Named> all = new ArrayList<>(new StationIndex(station).all(Named.class));
        all.add(station);
        for (Named named : all) {
            String followed =
                    Edit.apply(scenarios, Renaming.beside(lhota, named, "New", new SourceText("", scenarios)));
            assertEquals(List.of(), Stations.errors(Stations.check(Renaming.rename(lhota, named, "New") + followed)));
        }
        String together = Caret.in(Caret.LHOTA.replace("signal L1", "signal |L1") + scenarios)
                .renamed("New");
        assertEquals(List.of(), Stations.errors(Stations.check(together)));
    }

    @Test
    void aClashOrANonNameIsRefused() {
        assertEquals(
                "There is already a section 1aK, on line 12.",
                assertThrows(RenameException.class, () -> Caret.at("track |1K").renamed("1aK"))
                        .getMessage());
        for (String name : List.of("", " ", "a\nb", "x".repeat(201), "S2")) {
            assertThrows(RenameException.class, () -> Caret.at("signal |L1").renamed(name));
        }
    }

    @Test
    void anyDeclarationOfTheJunctionCanBeRenamedAndRenamedBack() {
        RailDocument junction = Stations.check(Stations.text("junction"));
        for (Named named : new StationIndex(junction.stations().get(0).block()).all(Named.class)) {
            if (named.getName() != null) {
                RailDocument renamed = Stations.check(Renaming.rename(junction, named, "route"));
                assertEquals(List.of(), Stations.errors(renamed), named.getName());
                Named again = new StationIndex(renamed.stations().get(0).block())
                        .named("route")
                        .get(0);
                assertEquals(junction.source().text(), Renaming.rename(renamed, again, named.getName()));
            }
        }
    }
}
