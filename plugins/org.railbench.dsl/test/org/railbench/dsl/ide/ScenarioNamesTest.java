package org.railbench.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.Stations;
import org.railbench.dsl.text.SourceText;

class ScenarioNamesTest {
    private static final String SCENARIO =
            "scenario One for Lhota {\n request L-L1\n train L1 at L\n expect point 1 is straight\n}\n";

    @TempDir
    Path folder;

    @Test
    void aNameLeadsToItsDeclarationInTheSameFile() {
        Caret caret = Caret.in(Caret.LHOTA + SCENARIO.replace("point 1", "point |1"));
        RailDocument document = caret.document();
        List<Span> all = Occurrences.allOf(
                Occurrences.at(document, caret.offset()).orElseThrow().target());
        assertEquals(Caret.LHOTA.indexOf("1 }"), all.get(0).offset());
        assertEquals(caret.offset(), all.get(all.size() - 1).offset());
        assertTrue(caret.renamed("7").contains("section 1aK { point 7 }"));
    }

    @Test
    void aNameIsExplainedAndFoundInTheFileBeside() throws IOException {
        Files.writeString(folder.resolve("lhota.rail"), Caret.LHOTA);
        Path file = Files.writeString(folder.resolve("scenario.rail"), SCENARIO);
        RailDocument document = RailLanguage.standalone().check(new SourceText(file.toString(), SCENARIO));
        Function<String, Optional<String>> title = place -> Explanations.at(document, SCENARIO.indexOf(place))
                .map(hover -> hover.text().lines().findFirst().orElseThrow());
        assertEquals(Optional.of("Station Lhota"), title.apply("Lhota"));
        assertEquals(Optional.of("Train route L-L1"), title.apply("-L1"));
        assertEquals(Optional.of("Entry signal L"), title.apply("L\n"));
        assertEquals(Optional.empty(), title.apply("L1 at"), "a train that is named like a signal");

        int caret = SCENARIO.indexOf("L\n");
        Definition definition = Definition.at(document, caret).orElseThrow();
        assertEquals(
                folder.resolve("lhota.rail").toString(),
                definition.holder().source().name());
        String unsaved = "// More\n" + Caret.LHOTA;
        assertEquals(
                Optional.of(new Span(unsaved.indexOf("L entry"), 1)),
                definition.declarationIn(Stations.check(unsaved)));
        assertEquals(Optional.empty(), Occurrences.at(document, caret), "its offsets would be another file's");
    }
}
