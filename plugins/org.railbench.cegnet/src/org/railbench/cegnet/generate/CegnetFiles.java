package org.railbench.cegnet.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.config.VehicleType;

/** Generates the files of an installation that has passed its checks. */
public final class CegnetFiles {
    private CegnetFiles() {}

    /**
     * The files by their path in the installation's folder.
     *
     * @param folderName makes a folder's name of a vehicle type's
     */
    public static SortedMap<String, byte[]> of(Installation installation, UnaryOperator<String> folderName) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put("interface.html", InterfaceDocument.of(installation).getBytes(UTF_8));
        for (VehicleType type : installation.types()) {
            String folder = "vehicles/" + folderName.apply(type.name()) + "/";
            CSources sources = new CSources(type);
            files.put(folder + "cetvce.h", sources.header().getBytes(UTF_8));
            files.put(folder + "cetvce.c", sources.tables().getBytes(UTF_8));
            files.put(folder + "cetvce.bin", provenTable(type));
            files.put(folder + "cegnet.lua", Dissector.of(type).getBytes(UTF_8));
        }
        return files;
    }

    /** No compiler and no reviewer looks at the table before a unit does, so it is read back. */
    private static byte[] provenTable(VehicleType type) {
        byte[] table = TableWriter.write(type);
        try {
            if (!TableReader.read(table).equals(type)) {
                throw new IllegalStateException("The binary table cannot hold vehicle " + type.name());
            }
        } catch (TableReader.DamagedTableException unreadable) {
            throw new IllegalStateException(unreadable);
        }
        return table;
    }
}
