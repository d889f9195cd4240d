package org.railbench.signing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.signing.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedFileTest {
    private static final int ROUNDS = 500;

    @TempDir
    Path folder;

    private Path jar;
    private byte[] intact;
    private Trust trust;

    @BeforeEach
    void signLibrary() throws Exception {
        jar = Fixtures.signed(folder, Fixtures.library(), TestKey.RSA);
        intact = Files.readAllBytes(jar);
        trust = TestKey.trust(TestKey.RSA);
    }

    @Test
    void notAJar() {
        assertFileRefused("is not a JAR", new byte[0]);
        assertFileRefused("is not a JAR", Fixtures.bytes("station Lhota"));
        assertThrows(IOException.class, () -> VerifiedLibrary.open(folder, trust));
    }

    @Test
    void truncatedOrExtended() {
        assertFileRefused("truncated", Arrays.copyOf(intact, intact.length / 2));
        assertFileRefused("extra bytes", Arrays.copyOf(intact, intact.length + 1));
    }

    @Test
    void duplicateNames() throws Exception {
        Fixtures.alter(jar, entries -> entries.put("station/lhota.raiX", new byte[1]));
        assertFileRefused(
                "two entries named station/lhota.rail", latin1(fileText().replace(".raiX", ".rail")));
    }

    @Test
    void localHeaderDisagreesWithTheDirectory() throws Exception {
        assertFileRefused(
                "does not match the entry station/lhota.rail",
                latin1(fileText().replaceFirst("lhota\\.rail(?!\r)", "other.rail")));
    }

    @Test
    void entriesThatOnlyAStreamReaderWouldSee() throws Exception {
        String signed = fileText();
        Fixtures.write(jar, Map.of("Extra.class", new byte[1]));
        assertFileRefused("does not match its entries", latin1(fileText() + signed));
    }

    @Test
    void sizeLimits() throws Exception {
        Files.write(jar, new byte[Archive.MAX_FILE_BYTES + 1]);
        assertRefused("64 MiB for the file", () -> VerifiedLibrary.open(jar, trust));

        byte[] claimsToBeHuge = intact.clone();
        ByteBuffer fields = ByteBuffer.wrap(claimsToBeHuge).order(ByteOrder.LITTLE_ENDIAN);
        int firstUnpackedSize = fields.getInt(intact.length - 6) + 24;
        fields.putInt(firstUnpackedSize, Archive.MAX_UNPACKED_BYTES);
        assertFileRefused("64 MiB when unpacked", claimsToBeHuge);

        Map<String, byte[]> many = new TreeMap<>();
        for (int i = 0; i <= ZipDirectory.MAX_ENTRIES; i++) {
            many.put("entry" + i, new byte[0]);
        }
        assertRefused("10000 entries", () -> VerifiedLibrary.open(Fixtures.write(jar, many), trust));
    }

    @Test
    void randomDamageToTheFileIsRefusedOrHarmless() throws Exception {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.write(jar, damage(intact, random));
            refused += isRefusedElseAssertIntact() ? 1 : 0;
        }
        assertTrue(refused > ROUNDS / 2, "refused " + refused);
    }

    // Repacking repairs the CRCs, so that the damage reaches the signature checks.
    @Test
    void randomDamageInsideAnEntryIsRefusedOrHarmless() throws Exception {
        Random random = new Random(2);
        Map<String, byte[]> signed = Fixtures.read(jar);
        List<String> names = signed.keySet().stream()
                .filter(name -> signed.get(name).length > 0)
                .toList();
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, byte[]> entries = new LinkedHashMap<>(signed);
            entries.compute(names.get(random.nextInt(names.size())), (name, content) -> damage(content, random));
            Fixtures.write(jar, entries);
            refused += isRefusedElseAssertIntact() ? 1 : 0;
        }
        assertTrue(refused > ROUNDS / 2, "refused " + refused);
    }

    private boolean isRefusedElseAssertIntact() throws Exception {
        VerifiedLibrary library;
        try {
            library = VerifiedLibrary.open(jar, trust);
        } catch (SigningException e) {
            return true;
        }
        Map<String, byte[]> expected = Fixtures.library();
        expected.remove(JarFile.MANIFEST_NAME);
        expected.forEach((name, content) ->
                assertArrayEquals(content, library.entry(name).orElseThrow()));
        assertEquals(Optional.of("Lhota"), library.attribute("Station"));
        assertEquals("hello", library.load(Greeting.class).text());
        return false;
    }

    private static byte[] damage(byte[] content, Random random) {
        if (random.nextInt(10) == 0) {
            return Arrays.copyOf(content, random.nextInt(content.length));
        }
        byte[] damaged = content.clone();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
        }
        return damaged;
    }

    private String fileText() throws IOException {
        return Files.readString(jar, StandardCharsets.ISO_8859_1);
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private void assertFileRefused(String cause, byte[] file) {
        assertRefused(cause, () -> VerifiedLibrary.open(Files.write(jar, file), trust));
    }
}
