package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.signing.Fixtures.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignTest {
    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void writeUnsignedLibrary() throws Exception {
        jar = Fixtures.signed(folder, Fixtures.library());
    }

    @Test
    void countersignsUnderTheSameAliasAndReplacesItsOwnSignature() throws Exception {
        for (TestKey key : List.of(TestKey.LEAD, TestKey.CHECKER, TestKey.LEAD)) {
            key.key().sign(jar);
        }
        assertEquals(
                List.of(TestKey.LEAD.signer(), TestKey.CHECKER.signer()),
                open(TestKey.LEAD, TestKey.CHECKER).signers());
        assertEquals(Fixtures.library().size() + 4, Fixtures.read(jar).size());
    }

    @Test
    void keepsPermissionsAndLeavesNoOtherFile() throws Exception {
        Files.setPosixFilePermissions(jar, PosixFilePermissions.fromString("rw-r-----"));
        TestKey.LEAD.key().sign(jar);
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(jar)));
        assertEquals(List.of("Lhota.jar"), Fixtures.fileNames(folder));
    }

    @Test
    void dropsDirectoryEntriesOfAnUnsignedJar() throws Exception {
        Fixtures.alter(jar, entries -> entries.put("station/", new byte[0]));
        TestKey.LEAD.key().sign(jar);
        assertTrue(open(TestKey.LEAD).entry("station/").isEmpty());
    }

    @Test
    void signsAgainAfterTheOnlySignatureExpired() throws Exception {
        TestKey.EXPIRED.signUnchecked(jar, options -> options);
        assertRefused("CN=Former lead expired on", () -> open(TestKey.EXPIRED));
        TestKey.LEAD.key().sign(jar);
        assertEquals(List.of(TestKey.EXPIRED.signer()), open(TestKey.LEAD).otherSigners());
    }

    @Test
    void refusesExpiredAndWeakKeys() {
        assertRefused("expired on", () -> TestKey.EXPIRED.key().sign(jar));
        assertRefused("too weak", () -> TestKey.WEAK.key().sign(jar));
    }

    @Test
    void refusesAnAlteredJarAndLeavesItAlone() throws Exception {
        TestKey.LEAD.key().sign(jar);
        Fixtures.alter(jar, entries -> entries.put(Fixtures.DATA, Fixtures.bytes("other")));
        byte[] before = Files.readAllBytes(jar);
        assertRefused("altered after signing", () -> TestKey.LEAD.key().sign(jar));
        assertRefused("altered after signing", () -> TestKey.CHECKER.key().sign(jar));
        assertArrayEquals(before, Files.readAllBytes(jar));
    }

    @Test
    void refusesAJarWithOnlyAManifest() throws Exception {
        Fixtures.alter(jar, entries -> entries.keySet().retainAll(Set.of(JarFile.MANIFEST_NAME)));
        assertRefused("nothing to sign", () -> TestKey.LEAD.key().sign(jar));
    }

    @Test
    void jarsignerAcceptsOurSignatureAndCountersigns() throws Exception {
        TestKey.LEAD.key().sign(jar);
        assertJarsignerAccepts(TestKey.LEAD);
        Fixtures.runJdkTool("jarsigner", TestKey.RSA.keystore(), "-digestalg", "SHA-256", jar.toString(), "signer");
        assertEquals(2, open(TestKey.LEAD, TestKey.RSA).signers().size());
    }

    @Test
    void acceptsAndCountersignsWhatJarsignerSignedWithAnotherDigest() throws Exception {
        Fixtures.runJdkTool("jarsigner", TestKey.RSA.keystore(), "-digestalg", "SHA-384", jar.toString(), "signer");
        assertEquals(List.of(TestKey.RSA.signer()), open(TestKey.RSA).signers());
        TestKey.LEAD.key().sign(jar);
        assertEquals(2, open(TestKey.LEAD, TestKey.RSA).signers().size());
        assertJarsignerAccepts(TestKey.LEAD);
    }

    private void assertJarsignerAccepts(TestKey key) throws Exception {
        String output = Fixtures.runJdkTool("jarsigner", key.keystore(), "-verify", jar.toString(), TestKey.ALIAS);
        assertTrue(output.contains("jar verified."), output);
        assertFalse(output.contains("unsigned entries") || output.contains("not signed by the specified"), output);
    }

    private VerifiedLibrary open(TestKey... trusted) throws Exception {
        return VerifiedLibrary.open(jar, TestKey.trust(trusted));
    }
}
