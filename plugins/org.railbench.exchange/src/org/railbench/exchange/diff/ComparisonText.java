package org.railbench.exchange.diff;

import java.io.PrintWriter;
import java.util.List;
import org.railbench.model.diagnostics.Wording;

/** A comparison as people read it. */
public final class ComparisonText {
    private static final String INDENT = "    ";

    private ComparisonText() {}

    public static void write(Comparison comparison, PrintWriter out) {
        List.of(comparison.old(), comparison.now()).forEach(version -> caveats(version, out));
        if (!comparison.notCompared().isEmpty()) {
            out.println("Not compared, since a library holds one station: " + Wording.commas(comparison.notCompared())
                    + ".");
        }
        if (comparison.differences().isEmpty()) {
            out.println("No changes, and nothing to retest.");
        }
        comparison.differences().forEach(difference -> write(difference, out));
    }

    private static void caveats(Version version, PrintWriter out) {
        if (version.origin() == Version.Origin.UNVERIFIED_LIBRARY) {
            out.println(version.path() + " is not verified, so the source that it carries was compared, and not its"
                    + " code. Give --trust for that.");
        }
        if (version.document().hasErrors()) {
            out.println("%s has %s, and was compared as written."
                    .formatted(
                            version.path(),
                            Wording.count(version.document().errors().size(), "error")));
        }
    }

    private static void write(Difference difference, PrintWriter out) {
        out.println(Wording.count(difference.changes().size(), "change") + " in " + difference.block() + ":");
        difference.changes().forEach(change -> out.println(INDENT + change.message()));
        Retest retest = difference.retest();
        if (retest.routes().isEmpty() && retest.modules().isEmpty()) {
            out.println(
                    difference.isStation()
                            ? "No route or module of it needs retesting."
                            : "Retest the equipment that it configures.");
            return;
        }
        out.println("Retest %s and %s:"
                .formatted(
                        Wording.count(retest.routes().size(), "route"),
                        Wording.count(retest.modules().size(), "module")));
        retest.routes()
                .forEach(route -> out.println(INDENT + "route " + route.id() + ": " + Wording.and(route.reasons())));
        retest.modules()
                .forEach(module -> out.println(INDENT + "module " + module.address()
                        + (module.reflash() ? ", to be flashed: " : ": ") + Wording.and(module.reasons())));
    }
}
