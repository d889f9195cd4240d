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

/** A bundle's name, the bundles and packages that it depends on, and the packages that it offers to everyone. */
record BundleManifest(String name, List<String> dependencies, List<String> publicPackages) {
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
        List<String> publicPackages = Stream.ofNullable(headers.getValue("Export-Package"))
                .flatMap(header -> Stream.of(withoutQuoted(header).split(",")))
                .filter(clause -> !clause.contains(";x-internal:=true"))
                .flatMap(BundleManifest::namesIn)
                .toList();
        return new BundleManifest(
                namesIn(headers.getValue("Bundle-SymbolicName")).findFirst().orElseThrow(),
                dependencies,
                publicPackages);
    }

    private static Stream<String> namesIn(String header) {
        return Stream.of(withoutQuoted(header).split("[,;]")).map(String::strip).filter(part -> !part.contains("="));
    }

    /** A quoted version range has a comma of its own. */
    private static String withoutQuoted(String header) {
        return header.replaceAll("\"[^\"]*\"", "");
    }

    @Override
    public String toString() {
        return name;
    }
}
