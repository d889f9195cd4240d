package org.railbench.firmware;

import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railbench.fieldbus.table.ModuleTable;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Station;

/** Generates each module's image, wiring sheet and C header. */
public final class FirmwareFiles {
    private FirmwareFiles() {}

    /** The texts by their path in the station's folder. The station must have passed {@link FirmwareLimits}. */
    public static SortedMap<String, String> of(Station station) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        ModuleImage image = new ModuleImage();
        for (FieldModule module : station.infrastructure().wiring().modules()) {
            ModuleTable table = ModuleTable.of(station, module);
            String stem = "firmware/module-" + module.address();
            files.put(stem + ".hex", image.hex(table));
            files.put(stem + ".txt", WiringSheet.of(station, module, table.checksum()));
            files.put(stem + ".h", CHeader.of(station, module));
        }
        return files;
    }
}
