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
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.model.diagnostics.Wording;
import org.railbench.signing.internal.AtomicFiles;

/** A wiring test's record as one page of HTML, for printing and signing. */
public final class WiringReport {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(ZoneOffset.UTC);
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <title>%s</title>
            <style>
            @page { size: A4; margin: 15mm; }
            body { font: 9pt/1.35 sans-serif; color: #000; background: #fff; max-width: 178mm; margin: 1em auto; }
            h2 { font-size: 12pt; margin: 1.4em 0 0.4em; break-after: avoid; }
            table { border-collapse: collapse; width: 100%%; }
            th, td { border: 1px solid #888; padding: 2px 6px; text-align: left; vertical-align: top; }
            tbody td:not(:last-child) { min-width: 6em; }
            td:nth-child(5) { width: 28%%; }
            td:last-child { overflow-wrap: anywhere; }
            thead th { background: #eee; }
            tr { break-inside: avoid; }
            .verdict { border: 2px solid; padding: 0.5em; font-size: 12pt; font-weight: bold; }
            .bad { color: #a00; font-weight: bold; }
            .signatures td { height: 3.5em; width: 33%%; }
            </style>
            </head>
            <body>
            """;

    private final WiringRecord record;
    private final StringBuilder html = new StringBuilder();

    private WiringReport(WiringRecord record) {
        this.record = record;
    }

    public static void write(WiringRecord record, Path file) throws IOException {
        AtomicFiles.write(file, html(record).getBytes(UTF_8));
    }

    public static String html(WiringRecord record) {
        WiringReport report = new WiringReport(record);
        String title = escape("Wiring test of " + record.station());
        report.html.append(HEAD.formatted(title)).append("<h1>").append(title).append("</h1>\n");
        report.verdict();
        report.facts();
        report.checks();
        report.earlierFailures();
        report.modules();
        report.html.append(
                "<h2>Signatures</h2>\n<table class=\"signatures\">\n<tr><td>Tested by</td><td>Checked by</td><td>Date</td></tr>\n</table>\n</body>\n</html>\n");
        return report.html.toString();
    }

    private void verdict() {
        boolean wrongImage = record.images().values().stream().anyMatch(ModuleStatus.Image::isWrong);
        boolean failed = record.count(false) > 0 || wrongImage;
        boolean passed = !failed && record.untested() == 0 && !record.items().isEmpty();
        String word = failed ? "FAILED" : "INCOMPLETE";
        html.append(passed ? "<p class=\"verdict\">" : "<p class=\"verdict bad\">")
                .append(passed ? "PASSED" : word)
                .append(": ")
                .append(record.tally())
                .append('.')
                .append(wrongImage ? " A module holds the wrong image, or is not in the project." : "")
                .append(
                        record.library().isEmpty()
                                ? " The modules were simulated, so this says nothing about real wiring."
                                : "")
                .append("</p>\n");
    }

    private void facts() {
        List<WiringRecord.Result> results = record.results();
        html.append("<table>\n");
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
        html.append("</table>\n");
    }

    private void fact(String name, String value) {
        html.append("<tr><th>")
                .append(name)
                .append("</th><td>")
                .append(escape(value))
                .append("</td></tr>\n");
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
        html.append("<h2>").append(title).append("</h2>\n<table>\n<thead><tr>");
        headings.forEach(heading -> html.append("<th>").append(heading).append("</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        rows.run();
        html.append("</tbody>\n</table>\n");
    }

    private void row(boolean bad, String... cells) {
        html.append(bad ? "<tr class=\"bad\">" : "<tr>");
        Stream.of(cells)
                .forEach(cell -> html.append("<td>").append(escape(cell)).append("</td>"));
        html.append("</tr>\n");
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
