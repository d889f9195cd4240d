package org.railbench.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railbench.exchange.diff.Change;
import org.railbench.exchange.diff.Comparison;
import org.railbench.exchange.diff.Difference;
import org.railbench.exchange.diff.Subject;
import org.railbench.exchange.diff.Version;
import org.railbench.model.diagnostics.Wording;

/** A comparison for scripts. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static void write(Comparison comparison, PrintWriter out) {
        List<Object> changes = new ArrayList<>();
        List<Object> routes = new ArrayList<>();
        List<Object> modules = new ArrayList<>();
        for (Difference difference : comparison.differences()) {
            String name = difference.block().name();
            difference.changes().forEach(change -> changes.add(change(difference.block(), change)));
            difference
                    .retest()
                    .routes()
                    .forEach(route ->
                            routes.add(Json.object("station", name, "id", route.id(), "reasons", route.reasons())));
            difference
                    .retest()
                    .modules()
                    .forEach(module -> modules.add(Json.object(
                            "station", name,
                            "address", module.address(),
                            "reflash", module.reflash(),
                            "reasons", module.reasons())));
        }
        Json.write(
                Json.object(
                        "old", version(comparison.old()),
                        "new", version(comparison.now()),
                        "notCompared", comparison.notCompared(),
                        "changes", changes,
                        "retest", Json.object("routes", routes, "modules", modules)),
                out);
    }

    private static Map<String, Object> version(Version version) {
        return Json.object(
                "path", version.path(),
                "origin", Wording.word(version.origin()),
                "errors", version.document().errors().size());
    }

    private static Map<String, Object> change(Subject block, Change change) {
        return Json.object(
                "block", block.kind(),
                "blockName", block.name(),
                "change", Wording.word(change.type()),
                "kind", change.subject().kind(),
                "name", change.subject().name(),
                "property", change.property(),
                "old", change.before(),
                "new", change.after(),
                "message", change.message());
    }
}
