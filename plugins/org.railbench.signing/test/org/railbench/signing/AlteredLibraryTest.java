package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.railbench.signing.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlteredLibraryTest {
    private static final String DATA_SECTION = "Name: " + Fixtures.DATA + "\r\n.*\r\n\r\n";

    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void signLibrary() throws Exception {
        jar = Fixtures.signed(folder, Fixtures.library(), TestKey.LEAD);
    }

    @Test
    void entryChanged() throws Exception {
        put(Fixtures.DATA);
        assertOpenRefused("the entry station/lhota.rail was changed");
    }

    @Test
    void entryChangedAndSignedByASecondKey() throws Exception {
        put(Fixtures.DATA);
        TestKey.CHECKER.signUnchecked(jar, options -> options);
        assertOpenRefused("the entry station/lhota.rail or its manifest section was changed");
    }

    @Test
    void entryAdded() throws Exception {
        put("Extra.class");
        assertOpenRefused("the entry Extra.class was added");
    }

    @Test
    void entryAddedAndSignedByASecondKey() throws Exception {
        put("Extra.class");
        TestKey.CHECKER.signUnchecked(jar, options -> options);
        assertOpenRefused("the entry Extra.class was added");
    }

    @Test
    void directoryAdded() throws Exception {
        Fixtures.alter(jar, entries -> entries.put("station/", new byte[0]));
        assertOpenRefused("the directory entry station/ was added");
    }

    @Test
    void signatureLookAlikeAdded() throws Exception {
        for (String name : List.of("X.SF", "X.RSA", "SIG-X", "x.dsa", "manifest.mf", "SIGNER1.DSA")) {
            signLibrary();
            put("META-INF/" + name);
            assertOpenRefused("META-INF/" + name + " looks like part of a signature");
        }
    }

    @Test
    void signatureAddedThatDoesNotMatchItsBlock() throws Exception {
        Fixtures.alter(jar, entries -> {
            entries.put("META-INF/X.EC", entries.get("META-INF/SIGNER1.EC"));
            String list = Fixtures.text(entries.get("META-INF/SIGNER1.SF"));
            entries.put("META-INF/X.SF", Fixtures.bytes("Extra: 1\r\n" + list));
        });
        assertOpenRefused("the signature META-INF/X.EC is not valid");
    }

    @Test
    void entryRemovedWithOrWithoutItsManifestSection() throws Exception {
        Fixtures.alter(jar, entries -> entries.remove(Fixtures.DATA));
        assertOpenRefused("the entry station/lhota.rail was removed");
        Fixtures.alterManifest(jar, text -> text.replaceAll(DATA_SECTION, ""));
        assertFalse(Fixtures.text(Fixtures.read(jar).get(JarFile.MANIFEST_NAME)).contains(Fixtures.DATA));
        assertOpenRefused("the entry station/lhota.rail was removed");
    }

    @Test
    void manifestRemoved() throws Exception {
        Fixtures.alter(jar, entries -> entries.remove(JarFile.MANIFEST_NAME));
        assertOpenRefused("the manifest was removed");
    }

    @Test
    void manifestSectionAdded() throws Exception {
        Fixtures.alterManifest(jar, text -> text + "Name: org/\r\nSealed: true\r\n\r\n");
        assertOpenRefused("the manifest section org/ was added");
    }

    @Test
    void mainAttributeChanged() throws Exception {
        Fixtures.alterManifest(jar, text -> text.replace("Station: Lhota", "Station: Other"));
        assertOpenRefused("main attributes were changed");
    }

    @Test
    void entryNameCannotForgeALineOfOutput() throws Exception {
        put("x\nverified");
        assertOpenRefused("the entry x?verified was added");
    }

    private void put(String name) throws IOException {
        Fixtures.alter(jar, entries -> entries.put(name, Fixtures.bytes("other")));
    }

    private void assertOpenRefused(String cause) {
        assertRefused(cause, () -> VerifiedLibrary.open(jar, TestKey.trust(TestKey.LEAD)));
    }
}
