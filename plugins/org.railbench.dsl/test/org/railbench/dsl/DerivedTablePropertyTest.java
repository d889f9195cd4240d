package org.railbench.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.station.StationCheck;
import org.railbench.station.routes.TooManyRoutesException;

class DerivedTablePropertyTest {
    private static final Pattern ROW = Pattern.compile(
            "(?m)^.*route .* -> .* via (.*?)(?: points (.*?))?(?: (?:limit|flank|closes|conflicts) .*)?$");
    private static final Map<String, String> FLIPPED =
            Map.of("straight", "diverging", "diverging", "straight", "off", "on");

    @Test
    void aDerivedTableAlwaysPassesAndLacksNothing() throws TooManyRoutesException {
        int routes = 0;
        for (long seed = 0; seed < 600; seed++) {
            String text = Stations.completed(RandomLayout.of(seed));
            RailDocument document = Stations.check(text);
            assertEquals(List.of(), Stations.errors(document), text);
            assertTrue(
                    document.diagnostics().stream()
                            .map(Diagnostic::check)
                            .noneMatch(Set.of(StationCheck.ROUTE_MISSING, StationCheck.FLANK_UNUSED)::contains),
                    text);
            routes += document.stations().get(0).writtenRoutes().size();
        }
        assertTrue(routes > 3_000, "only " + routes + " routes were tried");
    }

    @Test
    void flippingOrDroppingAnyPointOrSectionNeverPasses() throws TooManyRoutesException {
        int tried = 0;
        for (long seed = 0; seed < 60; seed++) {
            String text = Stations.completed(RandomLayout.of(seed));
            for (Matcher row = ROW.matcher(text); row.find(); ) {
                int line = (int) text.substring(0, row.start()).lines().count() + 1;
                for (String damaged : damage(text, row)) {
                    // A row left with no section at all takes the next line's first word for one.
                    String place = damaged.lines().toList().get(line - 1).endsWith("via ") ? "" : line + ":";
                    assertTrue(
                            Stations.errors(Stations.check(damaged)).stream()
                                    .anyMatch(error -> error.startsWith(place)),
                            "line " + line + " passes in\n" + damaged);
                    tried++;
                }
            }
        }
        assertTrue(tried > 1_500, "only " + tried + " changes were tried");
    }

    private static List<String> damage(String text, Matcher row) {
        List<String> damaged = new ArrayList<>();
        for (int group = 1; group <= 2 && row.group(group) != null; group++) {
            List<String> items = List.of(row.group(group).split(", "));
            String before = text.substring(0, row.start(group));
            String after = text.substring(row.end(group));
            for (int item = 0; item < items.size(); item++) {
                List<String> changed = new ArrayList<>(items);
                String[] words = changed.remove(item).split(" ");
                damaged.add((changed.isEmpty() ? before.replaceFirst(" points $", "") : before)
                        + String.join(", ", changed)
                        + after);
                if (group == 2) {
                    changed.add(item, words[0] + " " + FLIPPED.get(words[1]));
                    damaged.add(before + String.join(", ", changed) + after);
                }
            }
        }
        return damaged;
    }
}
