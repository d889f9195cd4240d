package org.railbench.cegnet.check;

import java.util.List;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.VehicleType;

/** A cegnet block without errors: at least one vehicle type, and the consists that they form. */
public record Installation(String name, List<VehicleType> types, List<Consist> consists) {
    public Installation {
        types = List.copyOf(types);
        consists = List.copyOf(consists);
    }
}
