package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.railbench.signing.Fixtures.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.signing.internal.Checksums;

class VerifiedLibraryTest {
    @TempDir
    Path folder;

    private Map<String, byte[]> entries;

    @BeforeEach
    void startLibrary() throws IOException {
        entries = Fixtures.library();
    }

    @Test
    void servesTheVerifiedBytesAfterTheFileIsGone() throws Exception {
        VerifiedLibrary library = open();
        Path jar = folder.resolve("Lhota.jar");
        assertEquals(Checksums.sha256(jar), library.sha256());
        Files.delete(jar);
        library.entry(Fixtures.DATA).orElseThrow()[0] = 0;

        Greeting greeting = library.load(Greeting.class);
        assertEquals("hello", greeting.text());
        try (InputStream resource = greeting.getClass().getResourceAsStream("/" + Fixtures.DATA)) {
            assertEquals("station Lhota", Fixtures.text(resource.readAllBytes()));
        }
        assertEquals(Optional.of("Lhota"), library.attribute("station"));
        assertEquals(Optional.empty(), library.attribute("no such name"));
    }

    @Test
    void neverReturnsAProviderFromTheClassPath() throws Exception {
        assertNotEquals(Greeting.Hello.class, open().load(Greeting.class).getClass());
        entries.remove(Fixtures.PROVIDER_CLASS);
        assertRefused("has no provider", () -> open().load(Greeting.class));
    }

    @Test
    void refusesAProviderThatIsMissingOrDoesNotLink() {
        assertRefused("has no provider of Runnable", () -> open().load(Runnable.class));
        entries.put(Fixtures.PROVIDER_CLASS, Fixtures.bytes("not a class"));
        assertRefused("cannot be loaded", () -> open().load(Greeting.class));
        entries.put(Fixtures.SERVICES, Fixtures.bytes("no.Such"));
        assertRefused("cannot be loaded: its classes are missing", () -> open().load(Greeting.class));
    }

    @Test
    void sortsTheFilesBesideIt() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("firmware")).resolve("module-1.hex"), "generated");
        Files.writeString(folder.resolve("table.csv"), "edited");
        listBeside("firmware/module-1.hex", "table.csv", "plan.svg");
        assertEquals(
                new VerifiedLibrary.Companions(
                        List.of("firmware/module-1.hex"), List.of("table.csv"), List.of("plan.svg")),
                open().checkFilesBeside());
    }

    @Test
    void refusesListedPathsThatLeaveItsFolder() throws Exception {
        Files.createSymbolicLink(folder.resolve("link"), TestKey.LEAD.certificate());
        for (String path : List.of("../x", "a/../../x", folder.resolve("x").toString(), "link")) {
            listBeside(path);
            assertRefused("leads outside", () -> open().checkFilesBeside());
        }
    }

    @Test
    void takesAMissingListAsEmptyAndRefusesAMalformedOne() throws Exception {
        assertEquals(new VerifiedLibrary.Companions(List.of(), List.of(), List.of()), open().checkFilesBeside());
        entries.put(Checksums.ENTRY, Fixtures.bytes("nonsense"));
        assertRefused("line 1 is not a SHA-256", () -> open().checkFilesBeside());
    }

    private void listBeside(String... paths) {
        SortedMap<String, String> hashes = new TreeMap<>();
        for (String path : paths) {
            hashes.put(path, Checksums.sha256(Fixtures.bytes("generated")));
        }
        entries.put(Checksums.ENTRY, Fixtures.bytes(Checksums.format(hashes)));
    }

    private VerifiedLibrary open() throws Exception {
        return VerifiedLibrary.open(Fixtures.signed(folder, entries, TestKey.LEAD), TestKey.trust(TestKey.LEAD));
    }
}
