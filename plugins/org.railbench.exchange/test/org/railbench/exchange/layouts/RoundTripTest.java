package org.railbench.exchange.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.station.StationAnalysis;

class RoundTripTest {
    private static final RailLanguage LANGUAGE = RailLanguage.standalone();

    @ParameterizedTest
    @ValueSource(strings = {"lhota", "junction"})
    void keepsTheExamples(String name) throws Exception {
        Path file = Path.of(System.getProperty("railbench.root"), "examples", name, name + ".rail");
        assertKept(LANGUAGE.check(TextFile.read(file).source()));
    }

    @Test
    void leavesOutAPositionThatTheLanguageCannotHold() throws Exception {
        String text = "station S { line A line B connect A -- B diagram { line A at 77, 0 line B at 90, 0 } }";
        Station station = LANGUAGE.check(new SourceText("s", text))
                .stations()
                .get(0)
                .station()
                .orElseThrow();
        Imports far = Imports.of(RailmlExport.of(station).replace("x=\"77\"", "x=\"-2147483648\""));
        assertFalse(far.has("line B at 90, 0").text().contains("line A at"));
    }

    @Test
    void keepsRandomLayouts() throws Exception {
        int routes = 0;
        for (int seed = 0; seed < Integer.getInteger("layouts", 60); seed++) {
            RailDocument layout = LANGUAGE.check(new SourceText("seed " + seed, RandomStation.of(seed)));
            StationAnalysis station = layout.stations().get(0);
            List<Route> table = station.missingRoutes(true);
            assertKept(LANGUAGE.check(new SourceText("seed " + seed, LANGUAGE.withRoutes(layout, station, table))));
            routes += table.size();
        }
        assertTrue(routes > 300, "the layouts have too few routes to tell");
    }

    /** Without its mark, an export is adapted as any other tool's file is. The same trains must still be possible. */
    @ParameterizedTest
    @ValueSource(strings = {"nothing", "trainDetectionElements"})
    void adaptsRandomLayoutsWithoutChangingTheirPaths(String removed) throws Exception {
        for (int seed = 0; seed < Integer.getInteger("layouts", 60) / 3; seed++) {
            // Where every track is long, no signal is moved past another.
            String text = RandomStation.of(seed).replaceAll(" length \\d+", " length 900");
            Station before = LANGUAGE.check(new SourceText("seed", text))
                    .stations()
                    .get(0)
                    .station()
                    .orElseThrow();
            Imports exact = Imports.of(RailmlExport.of(before));
            Imports adapted = Imports.of(RailmlExport.of(before)
                    .replace("format=1", "")
                    .replaceAll("(?s)<" + removed + ">.*</" + removed + ">", ""));
            assertTrue(
                    paths(adapted, 0).containsAll(paths(exact, 1)),
                    "seed " + seed + "\n" + exact.text() + adapted.text());
        }
    }

    private static Set<Object> paths(Imports imports, int fewerSections) {
        return imports.station().routes().stream()
                .filter(route -> route.sections().size() > fewerSections)
                .map(route -> List.of(route.kind(), route.from(), route.to(), route.points()))
                .collect(Collectors.toSet());
    }

    private static void assertKept(RailDocument document) throws IOException, ImportException {
        String context = document.source().name();
        assertEquals(List.of(), document.errors(), context);
        Station before = document.stations().get(0).station().orElseThrow();
        String railml = RailmlExport.of(before);
        assertReferencesResolve(railml);
        Imports imports = Imports.of(railml).has();
        Set<Object> lost = facts(before);
        Set<Object> gained = facts(imports.station());
        gained.removeAll(facts(before));
        lost.removeAll(facts(imports.station()));
        assertEquals(List.of(Set.of(), Set.of()), List.of(lost, gained), context);
        assertEquals(
                before.routes().stream().map(Route::id).toList(),
                imports.station().routes().stream().map(Route::id).toList());
        assertEquals(
                List.of(),
                imports.imported().report().notes().stream()
                        .filter(note ->
                                !before.routes().isEmpty() && !note.code().equals("default-timers"))
                        .toList(),
                context);
    }

    private static void assertReferencesResolve(String railml) {
        List<String> ids = Pattern.compile(" id=\"([^\"]*)")
                .matcher(railml)
                .results()
                .map(id -> id.group(1))
                .toList();
        Set<String> distinct = Set.copyOf(ids);
        assertEquals(ids.size(), distinct.size(), railml);
        Pattern.compile(" (?:ref|\\w+Ref|refersToElement|belongsToParent)=\"([^\"]*)")
                .matcher(railml)
                .results()
                .forEach(reference -> assertTrue(distinct.contains(reference.group(1)), reference::group));
    }

    /** All that a station states but for its wiring, without the orders that mean nothing. */
    private static Set<Object> facts(Station station) {
        Infrastructure layout = station.infrastructure();
        Set<Object> facts = new HashSet<>(layout.elements());
        Stream.of(layout.sections(), layout.signals(), layout.levelCrossings(), layout.placements())
                .forEach(facts::addAll);
        facts.add(layout.speed());
        layout.links().forEach(link -> facts.add(Set.of(link.first(), link.second())));
        layout.couplings().forEach(couple -> facts.add(Set.copyOf(couple.members())));
        Conflicts conflicts = Conflicts.of(station);
        for (Route route : station.routes()) {
            facts.add(List.of(
                    route.id(),
                    route.kind(),
                    route.from(),
                    route.to(),
                    route.toKind(),
                    route.sections(),
                    route.limit(),
                    route.overlap()));
            facts.add(Stream.of(
                            List.of(route.id()),
                            route.points(),
                            route.flank(),
                            route.fouling(),
                            route.overlapPoints(),
                            route.levelCrossings(),
                            route.declaredConflicts())
                    .map(Set::copyOf)
                    .toList());
            conflicts.with(route).forEach(other -> facts.add(route.id() + " against " + other.id()));
        }
        return facts;
    }
}
