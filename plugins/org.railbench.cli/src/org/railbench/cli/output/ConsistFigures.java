package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railbench.cegnet.check.BusReport;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Consist;
import org.railbench.dsl.RailDocument;

/** The bus load and worst-case latencies of the consists in some checked files. */
public final class ConsistFigures {
    private record Entry(String file, String installation, Consist consist) {}

    private final List<Entry> entries = new ArrayList<>();

    public void add(RailDocument document) {
        for (Installation installation : document.trains().cegnets()) {
            for (Consist consist : installation.consists()) {
                entries.add(new Entry(document.source().name(), installation.name(), consist));
            }
        }
    }

    public void write(PrintWriter out) {
        for (Entry entry : entries) {
            out.print("Consist " + entry.consist().name() + " of " + entry.installation() + ": ");
            BusReport.of(entry.consist()).forEach(out::println);
        }
    }

    List<Map<String, Object>> json() {
        return entries.stream().map(ConsistFigures::json).toList();
    }

    private static Map<String, Object> json(Entry entry) {
        Consist consist = entry.consist();
        BusAnalysis bus = BusAnalysis.of(consist);
        List<Map<String, Object>> messages = consist.map().messages().stream()
                .map(message -> Json.object(
                        "name",
                        message.name(),
                        "loadPercent",
                        BusReport.roundedUp(100 * bus.load(message)),
                        "worstLatencyMs",
                        BusReport.roundedUp(bus.worstLatencyMicros(message) / 1000)))
                .toList();
        return Json.object(
                "file",
                entry.file(),
                "cegnet",
                entry.installation(),
                "name",
                consist.name(),
                "loadPercent",
                BusReport.roundedUp(100 * bus.load()),
                "messages",
                messages);
    }
}
