package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.signing.Fixtures.assertRefused;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigningKeyTest {
    @TempDir
    Path folder;

    @Test
    void aNewKeyIsPrivateAndLastsTwentyFiveYears() throws Exception {
        Signer signer = TestKey.LEAD.signer();
        assertEquals("CN=Project lead,O=Railway", signer.name());
        assertTrue(signer.fingerprint().matches("([0-9A-F]{2}:){31}[0-9A-F]{2}"));
        Instant expected = Instant.now().atOffset(ZoneOffset.UTC).plusYears(25).toInstant();
        assertTrue(Duration.between(expected, signer.expiry()).abs().toHours() <= 25);
        assertEquals(
                "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(TestKey.LEAD.keystore())));
        assertTrue(Files.readString(TestKey.LEAD.certificate()).startsWith("-----BEGIN CERTIFICATE-----\n"));
    }

    @Test
    void addsACzechKeyToAnExistingKeystore() throws Exception {
        Files.copy(TestKey.LEAD.keystore(), keystore());
        SigningKey added = create("Účetní", "Vedoucí úseku Žďár, \"SŽ\"", "test password", 1);
        assertEquals("CN=Vedoucí úseku Žďár\\, \\\"SŽ\\\"", added.signer().name());
        assertEquals(added.signer(), open(keystore(), "Účetní").signer());
        assertEquals(TestKey.LEAD.signer(), open(keystore(), TestKey.ALIAS).signer());
        assertEquals(List.of("key.pem", "keys.p12"), Fixtures.fileNames(folder));
    }

    @Test
    void refusesBadRequestsAndWritesNothing() throws Exception {
        assertRefused("without accented letters", () -> create("a", "Lead", "žluťoučký", 1));
        assertRefused("too short", () -> create("a", "Lead", "abc", 1));
        assertRefused("alias is empty", () -> create(" ", "Lead", "test password", 1));
        assertRefused("one line", () -> create("a", "", "test password", 1));
        assertRefused("UTF-8 locale", () -> create("a", "Vedouc\uFFFD", "test password", 1));
        assertRefused("not a valid distinguished name", () -> create("a", "CN=Lead, x", "test password", 1));
        assertRefused("cannot last 0 years", () -> create("a", "Lead", "test password", 0));
        assertRefused("cannot last 101 years", () -> create("a", "Lead", "test password", 101));
        assertRefused(
                "two different files",
                () -> SigningKey.create(keystore(), "a", "Lead", TestKey.password(), 1, keystore()));
        assertThrows(
                NoSuchFileException.class,
                () -> SigningKey.create(keystore(), "a", "Lead", TestKey.password(), 1, folder.resolve("no/key.pem")));
        assertEquals(List.of(), Fixtures.fileNames(folder));
    }

    @Test
    void neverOverwrites() throws Exception {
        Files.copy(TestKey.LEAD.keystore(), keystore());
        assertRefused("already has the alias", () -> create("SIGNER", "Lead", "test password", 1));
        assertRefused("is wrong", () -> create("new", "Lead", "other password", 1));
        Path certificate = Files.writeString(folder.resolve("key.pem"), "precious");
        assertRefused("already exists", () -> create("new", "Lead", "test password", 1));
        assertEquals("precious", Files.readString(certificate));
        assertEquals(-1, Files.mismatch(TestKey.LEAD.keystore(), keystore()));
    }

    @Test
    void saysWhyAKeyDoesNotOpen() {
        Path keystore = TestKey.LEAD.keystore();
        assertRefused("is wrong", () -> SigningKey.open(keystore, TestKey.ALIAS, "other".toCharArray()));
        assertRefused("alias 'nobody'. Use one of these: signer.", () -> open(keystore, "nobody"));
        assertRefused("not a PKCS #12 keystore", () -> open(TestKey.LEAD.certificate(), "a"));
        assertRefused("not a PKCS #12 keystore", () -> open(Files.createFile(folder.resolve("empty")), "a"));
        assertThrows(NoSuchFileException.class, () -> open(keystore(), "a"));
    }

    private Path keystore() {
        return folder.resolve("keys.p12");
    }

    private SigningKey create(String alias, String name, String password, int years) throws Exception {
        return SigningKey.create(keystore(), alias, name, password.toCharArray(), years, folder.resolve("key.pem"));
    }

    private static SigningKey open(Path keystore, String alias) throws Exception {
        return SigningKey.open(keystore, alias, TestKey.password());
    }
}
