package org.railbench.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.dsl.ProjectBuild;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Station;
import org.railbench.signing.SigningException;

/** A module of a built station, and its image. */
record Bench(Station station, FieldModule module, Path hex) {
    static String example(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("railbench.root"), "examples", name, name + ".rail"));
    }

    /** A station whose modules go to the firmware's limits. */
    static String limits() throws IOException {
        return Files.readString(Path.of(
                System.getProperty("railbench.root"), "plugins/org.railbench.dsl/test/org/railbench/dsl/limits.rail"));
    }

    static RailDocument check(String text) {
        return RailLanguage.standalone().check(new SourceText("test.rail", text));
    }

    static List<Bench> build(String text, Path output) throws IOException, SigningException {
        RailDocument document = check(text);
        if (document.hasErrors()) {
            throw new IllegalArgumentException(document.diagnostics().toString());
        }
        Path library = new ProjectBuild(List.of(document))
                .write(output, Optional.empty(), ProjectBuild.Progress.NONE)
                .get(0);
        Station station = document.stations().get(0).station().orElseThrow();
        return station.infrastructure().wiring().modules().stream()
                .map(module -> new Bench(
                        station, module, library.resolveSibling("firmware/module-" + module.address() + ".hex")))
                .toList();
    }

    /** Every module of Lhota, the junction and the limits. */
    static Stream<Bench> all(Path output) throws IOException, SigningException {
        List<Bench> all = new ArrayList<>();
        for (String text : List.of(example("lhota"), example("junction"), limits())) {
            all.addAll(build(text, output));
        }
        return all.stream();
    }

    /** Switches it on, and gives it the time to check its table. */
    Board start() throws IOException {
        Board board =
                new Board(hex, module, station.infrastructure().wiring().bus().baud());
        board.runMillis(20);
        return board;
    }

    @Override
    public String toString() {
        return station.name() + ", module " + module.address();
    }
}
