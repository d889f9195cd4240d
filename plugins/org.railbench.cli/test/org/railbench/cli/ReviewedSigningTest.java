package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.signing.internal.Checksums;

class ReviewedSigningTest {
    @TempDir
    static Path keys;

    @TempDir
    Path out;

    @BeforeAll
    static void makeKeys() {
        for (String alias : new String[] {"lead", "checker"}) {
            Run.of(
                            "keygen",
                            "--keystore",
                            keys.resolve("key.p12"),
                            "--alias",
                            alias,
                            "--name",
                            alias,
                            "--cert",
                            keys.resolve(alias + ".pem"))
                    .expect(0);
        }
    }

    @Test
    void theReviewedFilesLibraryIsSignedAndCountersigned() throws IOException {
        Path jar = build(Run.LHOTA, "Lhota");
        Path resaved = Files.write(
                out.resolve("copy.rail"),
                Files.readString(Run.LHOTA).replace("\n", "\r\n").getBytes("UTF-16"));
        sign(jar, "lead", Run.LHOTA).expect(0, "is exactly what", "signed by CN=lead");
        sign(jar, "checker", resaved).expect(0, "is exactly what");
        String checksum = Checksums.sha256(Run.LHOTA);
        Run.of("verify", jar, "--trust", keys.resolve("lead.pem"), "--trust", keys.resolve("checker.pem"))
                .expect(0, "Built from the text with checksum " + checksum);
        Path document = out.resolve("approval.html");
        Run.of("export", Run.LHOTA, "--to", "html", "--no-proof", "-o", document)
                .expect(0);
        assertTrue(Files.readString(document).contains(checksum));
    }

    @Test
    void aRebuildSaysWhoseSignaturesAreLost() {
        Path jar = build(Run.LHOTA, "Lhota");
        sign(jar, "lead", Run.LHOTA).expect(0);
        sign(jar, "checker", Run.LHOTA).expect(0);
        Object[] rebuild = {"build", Run.LHOTA, "-o", out, "--keystore", keys.resolve("key.p12"), "--alias", "lead"};
        Run.of(rebuild).expect(0, "replaces one that was signed by CN=checker, who must sign again");
        assertFalse(Run.of(rebuild).expect(0).err().contains("sign again"));
    }

    @Test
    void aLibraryWhereTextOrASignatureIsNeededGetsAdvice() {
        Path jar = build(Run.LHOTA, "Lhota");
        Run.of("check", jar).expect(1, "an archive, such as a library");
        Run.of("diff", Run.LHOTA, jar, "--trust", keys.resolve("lead.pem")).expect(1, "compare with its .rail file");
    }

    @Test
    void aManifestIsFoundAmongTheFilesBlocks() {
        Path radio = Run.ROOT.resolve("examples/radio/radio.rail");
        sign(build(radio, "Regional"), "lead", radio).expect(0, "is exactly what");
    }

    @Test
    void anotherTextIsRefused() throws IOException {
        Path jar = build(Run.LHOTA, "Lhota");
        refuses(jar, Run.JUNCTION, "built from another text");
        refuses(jar, Files.writeString(out.resolve("faulty.rail"), "station Other { line L }"), "has errors");
        refuses(jar.resolveSibling("wiring.csv"), Run.LHOTA, "is not a JAR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Added.class", "META-INF/railbench/SHA256SUMS", "META-INF/MANIFEST.MF"})
    void anAlteredJarThatCarriesTheRightTextIsRefused(String entry) throws IOException {
        Path jar = build(Run.LHOTA, "Lhota");
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Files.writeString(zip.getPath(entry), "Manifest-Version: 1.0\r\nClass-Path: other.jar\r\n\r\n");
        }
        refuses(jar, Run.LHOTA, "is not what that builds");
    }

    @Test
    void aChangedFileBesideItIsRefusedButAMissingOneIsNot() throws IOException {
        Path jar = build(Run.LHOTA, "Lhota");
        Path image = jar.resolveSibling("firmware/module-2.hex");
        Files.writeString(image, "edited", StandardOpenOption.APPEND);
        refuses(jar, Run.LHOTA, "module-2.hex changed after the build");
        Files.delete(image);
        sign(jar, "lead", Run.LHOTA).expect(0);
    }

    private void refuses(Path jar, Path source, String cause) throws IOException {
        byte[] before = Files.readAllBytes(jar);
        sign(jar, "lead", source).expect(1, cause, "Nothing was signed");
        assertArrayEquals(before, Files.readAllBytes(jar));
    }

    private Path build(Path source, String name) {
        Run.of("build", source, "-o", out).expect(0);
        return out.resolve(name).resolve(name + ".jar");
    }

    private static Run sign(Path jar, String alias, Path source) {
        return Run.of("sign", jar, "--keystore", keys.resolve("key.p12"), "--alias", alias, "--source", source);
    }
}
