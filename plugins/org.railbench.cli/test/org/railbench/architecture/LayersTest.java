package org.railbench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayersTest {
    static List<Path> bundles() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of(System.getProperty("railbench.root"), "plugins"))) {
            return entries.filter(entry -> Files.isDirectory(entry.resolve("META-INF")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyDependencyPointsDown(Path bundle) throws IOException {
        assertEquals(List.of(), Layers.violationsOf(BundleManifest.read(bundle)));
    }

    @ParameterizedTest
    @CsvSource({
        "station, Require-Bundle, org.railbench.dsl",
        "station, Import-Package, org.railbench.dsl.scoping",
        "station, Require-Bundle, org.railbench.radio",
        "ui, Require-Bundle, org.railbench.cli",
        "ui, Import-Package, org.railbench.ui.diagram.figures",
        "fieldbus, Fragment-Host, org.railbench.simulator",
        "interlocking, Require-Bundle, org.eclipse.emf.ecore",
        "cli, Import-Package, org.eclipse.swt.widgets",
        "dsl, Require-Bundle, org.eclipse.jface.text",
        "dsl, DynamicImport-Package, *"
    })
    void refusesAWrongDependency(String layer, String header, String dependency) {
        String name = "org.railbench." + layer;
        assertEquals(List.of(name + " may not use " + dependency), violations(name, header, dependency));
    }

    @Test
    void looksPastVersionRangesAndDirectives() {
        String required = "org.railbench.model;bundle-version=\"[0.1,1)\";visibility:=reexport, org.railbench.cli";
        assertEquals(
                List.of("org.railbench.dsl may not use org.railbench.cli"),
                violations("org.railbench.dsl;singleton:=true", "Require-Bundle", required));
    }

    @Test
    void refusesABundleWithoutAPlace() {
        assertEquals(
                List.of("org.railbench.extras has no place in the layers"),
                violations("org.railbench.extras", "Require-Bundle", "org.railbench.model"));
    }

    private static List<String> violations(String name, String header, String value) {
        Attributes headers = new Attributes();
        headers.putValue("Bundle-SymbolicName", name);
        headers.putValue(header, value);
        return Layers.violationsOf(BundleManifest.of(headers));
    }
}
