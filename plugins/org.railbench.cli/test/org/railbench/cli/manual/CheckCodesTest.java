package org.railbench.cli.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railbench.cli.Run;
import org.railbench.model.diagnostics.Check;

class CheckCodesTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| (error|warning) \\|");
    private static final Pattern CHECKS = Pattern.compile(
            "(?s)package ([\\w.]+);(?:.*?\\bclass (\\w+)[^\\n]*\\{)?.*?\\benum (\\w+) implements Check\\b");

    @Test
    void theManualListsEveryCheckWithItsSeverityAndNoOther() throws Exception {
        Set<String> listed = Page.all().stream()
                .flatMap(page -> ROW.matcher(page.prose()).results())
                .map(row -> row.group(1) + " " + row.group(2))
                .collect(Collectors.toSet());
        Set<String> real = checksInTheSources();
        assertEquals(
                List.of(),
                real.stream().filter(check -> !listed.contains(check)).toList(),
                "not in the manual");
        assertEquals(
                List.of(),
                listed.stream().filter(check -> !real.contains(check)).toList(),
                "no such check");
    }

    /** Read from the sources, so that a new enum of checks cannot be overlooked. */
    private static Set<String> checksInTheSources() throws IOException, ClassNotFoundException {
        Set<String> checks = new TreeSet<>();
        for (Path source : sources()) {
            String text = Page.textOf(source);
            Matcher found = CHECKS.matcher(text);
            if (text.contains(" implements Check ") && found.find()) {
                String outer = found.group(2) == null ? "" : found.group(2) + "$";
                Class<?> type = Class.forName(found.group(1) + "." + outer + found.group(3));
                for (Check check : type.asSubclass(Check.class).getEnumConstants()) {
                    checks.add(check.code() + " " + check.severity());
                }
            }
        }
        return checks;
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> bundles = Files.list(Run.ROOT.resolve("plugins"))) {
            List<Path> sources = new ArrayList<>();
            for (Path folder : bundles.map(bundle -> bundle.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                }
            }
            return sources;
        }
    }
}
