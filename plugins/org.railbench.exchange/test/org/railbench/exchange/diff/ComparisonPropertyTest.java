package org.railbench.exchange.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.railbench.firmware.FirmwareFiles;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;

/** Seeded edits of a text: each that changes its meaning is reported, and no other. */
class ComparisonPropertyTest {
    /** Uses every statement and clause, and no value that is also its default. */
    private static final String STATION = """
            station Halt {
                speed 80
                timers { throw 2 s closing 12 s cancel 6 s cancel_train 170 s cancel_shunt 50 s emergency 170 s
                    overlap 50 s reaction 4 s }
                line W
                track A length 700
                section V1 { point 1 diverging 50 }
                track K1 length 300
                section K2 { track T length 200 derailer D }
                section V2 { point 2 diverging 40 manual }
                track C
                buffer Z
                connect W -- A -- 1.tip
                connect 1.straight -- K1 -- 2.straight
                connect 1.diverging -- T -- D -- 2.diverging
                connect 2.tip -- C -- Z
                couple 1 straight, D on
                level crossing P on A, V1
                signal PL distant from W to A repeater lamps green, yellow, white
                signal L entry from A to V1
                signal L1 exit from K1 to V2
                signal L2 exit from K2 to V2
                signal S1 exit from K1 to V1 lamps red, green
                route L -> L1 via V1, K1 points 1 straight limit 60 flank D on fouling K2 overlap V2, C with 2 straight closes P
                route L -> L2 via V1, K2 points 1 diverging, D off limit 50 closes P
                route L1 -> Z via V2, C points 2 straight conflicts Out
                shunt route L2 -> Z via V2, C points 2 diverging
                route S1 -> W as Out via V1, A, W points 1 straight closes P conflicts L1-Z
            }
            """;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+");
    private static final Pattern CLAUSE = Pattern.compile(
            "shunt | manual| repeater| (length|diverging|limit) \\d+| (fouling|closes|conflicts) [\\w-]+| flank D on"
                    + "| with 2 straight|, [a-zA-Z]\\w*|(?m)^ +(speed|couple|signal|route|read|write) .*");
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of("straight", "diverging"),
            List.of("on", "off"),
            List.of("entry", "exit", "block"),
            List.of("red", "white", "yellow2", "green", "yellow"),
            List.of("free", "occupied"),
            List.of("manual", "returns straight"),
            List.of("K1", "K2", "C", "A"),
            List.of("V1", "V2"),
            List.of("L1", "L2"),
            List.of("Out", "Away"));

    @Test
    void everyEditOfMeaningIsReportedWithWhatItTouches() throws IOException, DiffException {
        Set<String> seen = new TreeSet<>();
        String wired = Versions.example("lhota")
                .replaceAll("//.*", "")
                .replace("speed 50", "speed 50\nbus { baud 9600 retries 1 watchdog 3 s }");
        for (String text : List.of(STATION, wired)) {
            Version old = Versions.of(text);
            for (String mutant : mutantsOf(text)) {
                Optional<Version> now = readable(mutant);
                if (now.isPresent()) {
                    Comparison comparison = Comparison.of(old, now.get());
                    assertEquals(1, comparison.differences().size(), mutant);
                    Difference difference = comparison.differences().get(0);
                    difference.changes().forEach(change -> seen.add(change.property()));
                    assertRetested(old.stations().get(0), now.get().stations().get(0), difference.retest());
                }
            }
        }
        // The edits must have reached all kinds of statement, or the test proves little.
        Set<String> missed =
                new TreeSet<>(List.of(("value,throw,reaction,length,diverging speed,drive,coupling,kind,lamps,"
                                + "sections,points,limit,flank protection,fouling sections,overlap,overlap points,level crossings,"
                                + "declared conflicts,conflicts,retries,watchdog,write 1,read 2,connections,connection at straight")
                        .split(",")));
        missed.removeAll(seen);
        assertEquals(Set.of(), missed);
    }

    private static List<String> mutantsOf(String text) {
        List<String> mutants = new ArrayList<>();
        for (MatchResult word : WORD.matcher(text).results().toList()) {
            if (word.group().matches("\\d+")) {
                mutants.add(replace(text, word, String.valueOf(Integer.parseInt(word.group()) + 1)));
            }
            ALTERNATIVES.stream()
                    .filter(words -> words.contains(word.group()))
                    .forEach(words -> mutants.add(
                            replace(text, word, words.get((words.indexOf(word.group()) + 1) % words.size()))));
        }
        CLAUSE.matcher(text).results().forEach(clause -> mutants.add(replace(text, clause, "")));
        mutants.add(text.replaceFirst(
                "(?s)connect 1.straight(.*)connect 1.diverging", "connect 1.diverging$1connect 1.straight"));
        return mutants;
    }

    private static String replace(String text, MatchResult found, String by) {
        return text.substring(0, found.start()) + by + text.substring(found.end());
    }

    private static Optional<Version> readable(String text) {
        try {
            return Optional.of(Versions.of(text));
        } catch (DiffException refused) {
            return Optional.empty();
        }
    }

    /** Judges by the rows, the conflicts and the images themselves. */
    private static void assertRetested(Station old, Station now, Retest retest) throws IOException {
        List<String> listed = retest.routes().stream().map(Retest.OfRoute::id).toList();
        Map<String, Set<String>> before = conflictsOf(old);
        Map<String, Set<String>> after = conflictsOf(now);
        for (Route route : now.routes()) {
            boolean same = old.routes().contains(route)
                    && after.get(route.id()).equals(before.get(route.id()))
                    && old.timers().equals(now.timers())
                    && now.infrastructure().elements().stream()
                            .filter(element -> element.section()
                                    .filter(route.sections()::contains)
                                    .isPresent())
                            .allMatch(old.infrastructure().elements()::contains);
            assertTrue(same || listed.contains(route.id()), route.id());
        }
        Map<String, String> oldImages = FirmwareFiles.of(old);
        List<String> flashed = retest.modules().stream()
                .filter(Retest.OfModule::reflash)
                .map(module -> "firmware/module-" + module.address() + ".hex")
                .toList();
        FirmwareFiles.of(now)
                .forEach((file, image) -> assertEquals(
                        file.endsWith(".hex") && !image.equals(oldImages.get(file)), flashed.contains(file), file));
    }

    private static Map<String, Set<String>> conflictsOf(Station station) {
        Conflicts conflicts = Conflicts.of(station);
        return station.routes().stream()
                .collect(Collectors.toMap(
                        Route::id,
                        route -> conflicts.with(route).stream().map(Route::id).collect(Collectors.toSet()),
                        Sets::union));
    }

    @Test
    void noOtherWayOfWritingAStationIsAChange() throws IOException, DiffException {
        for (String text : List.of(STATION, Versions.example("lhota"), Versions.example("junction"))) {
            Version old = Versions.of(text);
            for (int seed = 0; seed < 8; seed++) {
                String rewritten = rewritten(old, new Random(seed));
                assertFalse(rewritten.contains(text.strip()));
                assertEquals(
                        List.of(), Comparison.of(old, Versions.of(rewritten)).differences(), rewritten);
            }
        }
    }

    private static String rewritten(Version version, Random random) {
        List<String> statements = version.document().stations().get(0).block().getMembers().stream()
                .map(member -> NodeModelUtils.getTokenText(NodeModelUtils.getNode(member)))
                .filter(statement -> !statement.startsWith("diagram"))
                .map(statement -> random.nextBoolean() ? statement : turned(statement))
                .collect(Collectors.toCollection(ArrayList::new));
        statements.add("diagram { point 1 at %s, %s }".formatted(random.nextInt(90), random.nextInt(90)));
        if (statements.stream().noneMatch(statement -> statement.startsWith("timers"))) {
            statements.add("timers { throw 3000 ms }");
        }
        Collections.shuffle(statements, random);
        return "language 1 station \"%s\" {\n%s }"
                .formatted(version.stations().get(0).name(), String.join(" /* was 40 */\n\n", statements));
    }

    private static String turned(String statement) {
        if (statement.startsWith("connect ")) {
            List<String> ends = new ArrayList<>(
                    List.of(statement.substring("connect ".length()).split(" -- ")));
            Collections.reverse(ends);
            return "connect " + String.join(" -- ", ends);
        }
        return statement
                .replaceFirst("^couple (\\w+) straight, (\\w+) on$", "couple $2 off, $1 diverging")
                .replaceFirst("(points|flank) (\\w+ \\w+), (\\w+ \\w+)", "$1 $3, $2")
                .replaceFirst("(lamps|crossing \\w+ on) (\\w+), (\\w+)", "$1 $3, $2")
                .replaceFirst("(free \\d+) (occupied \\d+)", "$2 $1");
    }
}
