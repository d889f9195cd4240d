package org.railbench.signing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ChecksumsTest {
    private static final String OF_NOTHING = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

    @Test
    void writesAndReadsTheFormatOfSha256sum() {
        SortedMap<String, String> hashes = new TreeMap<>(Map.of("Žďár/a b.hex", Checksums.sha256(new byte[0])));
        assertEquals(OF_NOTHING + "  Žďár/a b.hex\n", Checksums.format(hashes));
        assertEquals(hashes, Checksums.parse(Checksums.format(hashes)));
    }

    @Test
    void refusesAmbiguousLists() {
        assertThrows(IllegalArgumentException.class, () -> Checksums.format(new TreeMap<>(Map.of("a\nb", OF_NOTHING))));
        assertThrows(IllegalArgumentException.class, () -> Checksums.parse((OF_NOTHING + "  a\n").repeat(2)));
    }
}
