package org.railbench.commissioning.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;
import org.railbench.model.generating.Template;
import org.railbench.signing.internal.AtomicFiles;

/** A wiring test's record as one page of HTML, for printing and signing. */
public final class WiringReport {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(ZoneOffset.UTC);

    private final WiringRecord record;
    private final Markup html = new Markup();

    private WiringReport(WiringRecord record) {
        this.record = record;
    }

    public static void write(WiringRecord record, Path file) throws IOException {
        AtomicFiles.write(file, html(record).getBytes(UTF_8));
    }

    public static String html(WiringRecord record) {
        WiringReport report = new WiringReport(record);
        report.verdict();
        report.facts();
        report.checks();
        report.earlierFailures();
        report.modules();
        return Template.fill(
                WiringReport.class,
                "wiring-report.html",
                Map.of("title", Markup.escape("Wiring test of " + record.station()), "body", report.html));
    }

    private void verdict() {
        boolean wrongImage = record.images().values().stream().anyMatch(ModuleStatus.Image::isWrong);
        boolean failed = record.count(false) > 0 || wrongImage;
        boolean passed = !failed && record.untested() == 0 && !record.items().isEmpty();
        String word = failed ? "FAILED" : "INCOMPLETE";
        String image = wrongImage ? " A module holds the wrong image, or is not in the project." : "";
        String simulated = record.library().isEmpty()
                ? " The modules were simulated, so this says nothing about real wiring."
                : "";
        html.element(
                passed ? "p class=\"verdict\"" : "p class=\"verdict bad\"",
                (passed ? "PASSED" : word) + ": " + record.tally() + "." + image + simulated);
    }

    private void facts() {
        List<WiringRecord.Result> results = record.results();
        html.raw("<table>\n");
        fact("Library SHA-256", record.library().orElse("none: the modules were simulated"));
        fact("Connected to", record.place());
        fact(
                "Tested by",
                Wording.commas(results.stream()
                        .map(WiringRecord.Result::tester)
                        .filter(name -> !name.isBlank())
                        .distinct()
                        .toList()));
        fact(
                "Time (UTC)",
                results.isEmpty()
                        ? ""
                        : TIME.format(results.get(0).at()) + " to "
                                + TIME.format(results.get(results.size() - 1).at()));
        html.raw("</table>\n");
    }

    private void fact(String name, String value) {
        html.raw("<tr>").element("th", name).element("td", value).raw("</tr>\n");
    }

    private void checks() {
        Map<String, WiringRecord.Result> verdicts = record.verdicts();
        table("Checks", List.of("Check", "Terminals", "Result", "Time (UTC)", "Finding and remark"), () -> {
            for (WiringRecord.Item item : record.items()) {
                WiringRecord.Result result = verdicts.get(item.title());
                if (result == null) {
                    row(false, item.title(), item.terminals(), "not tested", "", "");
                } else {
                    row(
                            !result.passed(),
                            item.title(),
                            item.terminals(),
                            result.passed() ? "pass" : "FAIL",
                            TIME.format(result.at()),
                            result.notes());
                }
            }
        });
    }

    private void earlierFailures() {
        Map<String, WiringRecord.Result> verdicts = record.verdicts();
        List<WiringRecord.Result> earlier = record.results().stream()
                .filter(result -> !result.passed() && verdicts.get(result.title()) != result)
                .toList();
        if (!earlier.isEmpty()) {
            table(
                    "Earlier failures of checks that were repeated",
                    List.of("Check", "Time (UTC)", "Finding and remark"),
                    () -> earlier.forEach(
                            result -> row(false, result.title(), TIME.format(result.at()), result.notes())));
        }
    }

    private void modules() {
        Map<ModuleStatus.Image, List<Integer>> byImage = new EnumMap<>(ModuleStatus.Image.class);
        record.images()
                .forEach((address, image) ->
                        byImage.computeIfAbsent(image, any -> new ArrayList<>()).add(address));
        table(
                "Modules",
                List.of("Image", "Addresses"),
                () -> byImage.forEach(
                        (image, addresses) -> row(image.isWrong(), image.toString(), Wording.commas(addresses))));
    }

    private void table(String title, List<String> headings, Runnable rows) {
        html.element("h2", title).table(headings, rows);
    }

    private void row(boolean bad, String... cells) {
        html.plainRow(bad ? "tr class=\"bad\"" : "tr", List.of(cells));
    }
}
