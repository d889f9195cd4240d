package org.railbench.radio.table;

import java.util.List;

/** The VS67's published messages, for use without a project. Who sends which is Railbench's own reading. */
public final class PublishedTable {
    private static final Device VS67 = new Device("VS67", 0);
    private static final Device SIMPLEX = new Device("Simplex", 1);

    public static final RadioBus BUS = new RadioBus(
            "VS67",
            BusSettings.DEFAULT,
            List.of(VS67, SIMPLEX),
            List.of(
                    new Message("CarrierPresent", 0x94, 0x71, "Simplex carrier present", SIMPLEX, VS67),
                    new Message("Keyed", 0x94, 0x78, "Keyed", SIMPLEX, VS67),
                    new Message("NoCarrier", 0x95, 0x71, "No simplex carrier", SIMPLEX, VS67),
                    new Message("Unkeyed", 0x95, 0x78, "Unkeyed", SIMPLEX, VS67),
                    new Message("Reset", 0x9A, 0x01, "Reset the simplex station", VS67, SIMPLEX)));

    private PublishedTable() {}
}
