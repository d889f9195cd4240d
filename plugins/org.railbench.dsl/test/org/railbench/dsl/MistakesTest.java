package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.railbench.cegnet.check.CegnetCheck;
import org.railbench.dsl.scenario.ScenarioCheck;
import org.railbench.firmware.FirmwareCheck;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.radio.check.RadioCheck;
import org.railbench.station.StationCheck;

/** Runs the cases in mistakes.txt. */
class MistakesTest {
    private record Mistake(String code, String station, Map<Character, String> lines) {}

    @TestFactory
    Stream<DynamicTest> oneMistakeGivesOneMessage() throws IOException {
        return mistakes().stream().map(mistake -> DynamicTest.dynamicTest(mistake.toString(), () -> expect(mistake)));
    }

    @Test
    void everyCheckHasAFailingExampleAndALineInTheManual() throws IOException {
        Set<String> tested = mistakes().stream().map(Mistake::code).collect(Collectors.toCollection(HashSet::new));
        // These need more than a change of words; other tests have them.
        tested.addAll(
                List.of("empty-file", "file-too-large", "not-text", "encoding", "too-many-routes", "scenario-failed"));
        String manual = Files.readString(Stations.ROOT.resolve("docs/checks.md"));
        Stream.<Check[]>of(
                        TextCheck.values(),
                        CommonCheck.values(),
                        ScenarioCheck.values(),
                        StationCheck.values(),
                        FirmwareCheck.values(),
                        RadioCheck.values(),
                        CegnetCheck.values())
                .flatMap(Stream::of)
                .forEach(check -> {
                    assertTrue(tested.contains(check.code()), "no example for " + check.code());
                    assertTrue(
                            manual.contains("| `" + check.code() + "` | " + check.severity() + " |"),
                            "not in the manual: " + check.code());
                });
    }

    @Test
    void thePublishedTableOfLhotaHasItsMistakeFound() {
        assertEquals(
                List.of("38: Route S2-LT sets point 2 straight, but does not run over it."
                        + " To reach LT, point 1 must lie diverging. [point-foreign]"),
                Stations.errors(Stations.check(Stations.text("lhota-as-published"))));
    }

    @Test
    void separateSyntaxErrorsAreAllReported() {
        String text = Stations.text("lhota")
                .replace("line LT", "lien LT")
                .replace("L2 exit", "L2")
                .replace("read 2 section 2K", "read section 2K");
        assertEquals(
                List.of(11, 26, 51),
                Stations.check(text).diagnostics().stream()
                        .map(found -> found.location().line())
                        .toList());
    }

    private static void expect(Mistake mistake) {
        String sound = Stations.text(mistake.station());
        RailDocument before = Stations.check(sound);
        assertEquals(List.of(), Stations.errors(before));
        String replaced = mistake.lines().get('-');
        assertTrue(sound.contains(replaced), replaced);
        String faulty = sound.replaceFirst(
                Pattern.quote(replaced),
                Matcher.quoteReplacement(mistake.lines().get('+')));
        List<String> known =
                before.diagnostics().stream().map(Diagnostic::message).toList();
        List<Diagnostic> found = Stations.check(faulty).diagnostics().stream()
                .filter(diagnostic -> !known.contains(diagnostic.message()))
                .filter(diagnostic ->
                        !diagnostic.check().code().equals(mistake.lines().get('~')))
                .toList();
        String all = mistake + " gave " + found.stream().map(Stations::brief).toList();
        assertEquals(
                List.of(mistake.code()),
                found.stream().map(diagnostic -> diagnostic.check().code()).toList(),
                all);
        assertTrue(found.get(0).message().contains(mistake.lines().get('!')), all);
        assertTrue(
                found.get(0)
                        .location()
                        .sourceLine()
                        .toString()
                        .contains(mistake.lines().getOrDefault('@', "")),
                all);
    }

    private static List<Mistake> mistakes() throws IOException {
        List<Mistake> mistakes = new ArrayList<>();
        for (String line : Stations.resource("mistakes.txt").lines().toList()) {
            if (line.startsWith("== ")) {
                mistakes.add(new Mistake(line.split(" ")[1], line.split(" ")[2], new HashMap<>()));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                mistakes.get(mistakes.size() - 1)
                        .lines()
                        .put(line.charAt(0), line.substring(1).strip().replace("\\n", "\n"));
            }
        }
        return mistakes;
    }
}
