package org.railbench.model.reading;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;

/** What the language calls each kind of declaration. */
public final class Kinds {
    private static final Map<EClass, Kind> KINDS = Map.ofEntries(
            Map.entry(Literals.TRACK, Kind.TRACK),
            Map.entry(Literals.LINE, Kind.LINE),
            Map.entry(Literals.BUFFER, Kind.BUFFER),
            Map.entry(Literals.POINT, Kind.POINT),
            Map.entry(Literals.SLIP, Kind.SLIP),
            Map.entry(Literals.CROSSING, Kind.CROSSING),
            Map.entry(Literals.DERAILER, Kind.DERAILER),
            Map.entry(Literals.SECTION_BLOCK, Kind.SECTION),
            Map.entry(Literals.SIGNAL_POST, Kind.SIGNAL),
            Map.entry(Literals.ROAD_CROSSING, Kind.LEVEL_CROSSING),
            Map.entry(Literals.ROW, Kind.ROUTE),
            Map.entry(Literals.BOARD_BLOCK, Kind.BOARD),
            Map.entry(Literals.DEVICE_LINE, Kind.DEVICE),
            Map.entry(Literals.MESSAGE_LINE, Kind.MESSAGE),
            Map.entry(Literals.CHANNEL_LINE, Kind.CHANNEL),
            Map.entry(Literals.BASE_LINE, Kind.BASE),
            Map.entry(Literals.TERMINAL_LINE, Kind.TERMINAL),
            Map.entry(Literals.MAP_BLOCK, Kind.MAP),
            Map.entry(Literals.MESSAGE_BLOCK, Kind.MESSAGE),
            Map.entry(Literals.FIELD_LINE, Kind.FIELD),
            Map.entry(Literals.VEHICLE_LINE, Kind.VEHICLE),
            Map.entry(Literals.CONSIST_BLOCK, Kind.CONSIST),
            Map.entry(Literals.CAR_LINE, Kind.CAR));

    private Kinds() {}

    /** Null for a block at the top of a file. */
    public static Kind of(Named named) {
        return KINDS.get(named.eClass());
    }
}
