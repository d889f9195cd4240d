package org.railbench.architecture;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which bundle may use which. */
final class Layers {
    private static final String PREFIX = "org.railbench.";

    private static final List<String> RUN_TIME = List.of("simulator", "fieldbus", "interlocking");
    private static final List<String> DOMAINS = List.of("station", "firmware", "radio", "cegnet");
    private static final List<String> BELOW_DOMAINS = with(RUN_TIME, "model", "plan", "signing");
    private static final List<String> BELOW_LANGUAGE =
            Stream.concat(DOMAINS.stream(), BELOW_DOMAINS.stream()).toList();
    private static final List<String> BELOW_FRONT_ENDS =
            with(BELOW_LANGUAGE, "dsl", "proof", "exchange", "commissioning");

    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("ui.tests", with(BELOW_FRONT_ENDS, "ui", "ui.diagram", "ui.monitor")),
            entry("ui.diagram.compatibility", List.of()),
            entry("ui.diagram", with(BELOW_FRONT_ENDS, "ui")),
            entry("ui.monitor", with(BELOW_FRONT_ENDS, "ui")),
            entry("ui", BELOW_FRONT_ENDS),
            entry("cli", BELOW_FRONT_ENDS),
            entry("dsl", BELOW_LANGUAGE),
            entry("exchange", with(BELOW_LANGUAGE, "dsl", "proof")),
            entry("commissioning", with(BELOW_LANGUAGE, "dsl")),
            entry("proof", List.of("dsl", "model", "simulator", "interlocking")),
            entry("station", BELOW_DOMAINS),
            entry("firmware", BELOW_DOMAINS),
            entry("radio", BELOW_DOMAINS),
            entry("cegnet", BELOW_DOMAINS),
            entry("model", List.of()),
            entry("plan", List.of("interlocking")),
            entry("simulator", List.of("fieldbus", "interlocking")),
            entry("fieldbus", List.of("interlocking")),
            entry("signing", List.of()),
            entry("interlocking", List.of()));

    /** The lowest bundles are shipped on their own, so they may use these libraries and no others. */
    private static final Map<String, List<String>> ONLY_LIBRARIES = Map.of(
            "model", List.of("org.eclipse.emf", "org.apache.commons.text", "org.apache.commons.commons-csv"),
            "simulator", List.of(),
            "fieldbus", List.of("com.fazecast.jSerialComm"),
            "signing", List.of(),
            "interlocking", List.of());

    private static final List<String> JDK = List.of("java", "javax", "jdk");
    private static final Set<String> USER_INTERFACE =
            Set.of("ui", "ui.diagram", "ui.diagram.compatibility", "ui.monitor", "ui.tests");
    private static final List<String> WIDGETS = List.of(
            "org.eclipse.swt",
            "org.eclipse.jface",
            "org.eclipse.ui",
            "org.eclipse.e4.ui",
            "org.eclipse.draw2d",
            "org.eclipse.gef");

    private Layers() {}

    static List<String> violationsOf(BundleManifest bundle) {
        String layer = bundle.name().replace(PREFIX, "");
        if (!MAY_USE.containsKey(layer)) {
            return List.of(bundle.name() + " has no place in the layers");
        }
        return bundle.dependencies().stream()
                .filter(dependency -> !allows(layer, dependency))
                .map(dependency -> bundle.name() + " may not use " + dependency)
                .toList();
    }

    private static boolean allows(String layer, String dependency) {
        if (dependency.startsWith(PREFIX)) {
            return layerOf(dependency)
                    .filter(used -> used.equals(layer) || MAY_USE.get(layer).contains(used))
                    .isPresent();
        }
        if (ONLY_LIBRARIES.containsKey(layer)) {
            return isWithin(dependency, JDK) || isWithin(dependency, ONLY_LIBRARIES.get(layer));
        }
        // A wildcard import could reach anything.
        return !dependency.endsWith("*") && (USER_INTERFACE.contains(layer) || !isWithin(dependency, WIDGETS));
    }

    private static Optional<String> layerOf(String bundleOrPackage) {
        return MAY_USE.keySet().stream()
                .filter(layer -> isWithin(bundleOrPackage, List.of(PREFIX + layer)))
                .max(Comparator.comparingInt(String::length));
    }

    private static boolean isWithin(String name, List<String> parents) {
        return parents.stream().anyMatch(parent -> (name + ".").startsWith(parent + "."));
    }

    private static List<String> with(List<String> layers, String... more) {
        return Stream.concat(layers.stream(), Stream.of(more)).toList();
    }
}
