package org.railbench.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A bundle's name, and the bundles and packages that it depends on. */
record BundleManifest(String name, List<String> dependencies) {
    static BundleManifest read(Path bundle) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            return of(new Manifest(in).getMainAttributes());
        }
    }

    static BundleManifest of(Attributes headers) {
        List<String> dependencies = Stream.of(
                        "Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                .map(headers::getValue)
                .filter(Objects::nonNull)
                .flatMap(BundleManifest::namesIn)
                .toList();
        return new BundleManifest(
                namesIn(headers.getValue("Bundle-SymbolicName")).findFirst().orElseThrow(), dependencies);
    }

    private static Stream<String> namesIn(String header) {
        // A quoted version range has a comma of its own.
        return Stream.of(header.replaceAll("\"[^\"]*\"", "").split("[,;]"))
                .map(String::strip)
                .filter(part -> !part.contains("="));
    }

    @Override
    public String toString() {
        return name;
    }
}
