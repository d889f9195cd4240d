package org.railbench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Signed libraries and other people's programs are compiled against these packages. A list may grow, and never loses a line. */
class ReleasedApiTest {
    private static final Path LISTS =
            Path.of(System.getProperty("railbench.root"), "plugins/org.railbench.cli/test/org/railbench/architecture");

    static List<String> packages() {
        return List.of("org.railbench.interlocking", "org.railbench.signing");
    }

    @Test
    void everyOtherExportIsInternal() throws IOException {
        List<String> exported = new ArrayList<>();
        for (Path bundle : LayersTest.bundles()) {
            exported.addAll(BundleManifest.read(bundle).publicPackages());
        }
        assertEquals(packages(), exported);
    }

    @ParameterizedTest
    @MethodSource("packages")
    void everyReleasedSignatureIsStillThere(String name) throws IOException, ClassNotFoundException {
        List<String> lost = new ArrayList<>(released(name));
        lost.removeAll(Signatures.of(name));
        assertEquals(List.of(), lost);
    }

    @ParameterizedTest
    @MethodSource("packages")
    void noReleasedTypeAsksMoreOfItsSubtypes(String name) throws IOException, ClassNotFoundException {
        Set<String> released = Set.copyOf(released(name));
        assertEquals(
                List.of(),
                Signatures.of(name).stream()
                        .filter(line -> line.contains(" abstract ") && !released.contains(line))
                        .filter(line -> released.contains(line.split(":")[0] + ": open to subtypes"))
                        .toList());
    }

    private static List<String> released(String name) throws IOException {
        return Files.readAllLines(LISTS.resolve(name + ".txt"));
    }
}
