package org.railbench.dsl;

import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.CegnetBlock;
import org.railbench.model.rail.RadioBusBlock;
import org.railbench.model.rail.RadioNetworkBlock;
import org.railbench.model.rail.ScenarioBlock;
import org.railbench.model.rail.StationBlock;

/** How messages call the blocks at the top of a file. */
public final class Blocks {
    private Blocks() {}

    /** Such as "radio bus". */
    public static String kindOf(Block block) {
        if (block instanceof RadioBusBlock) {
            return "radio bus";
        } else if (block instanceof RadioNetworkBlock) {
            return "radio network";
        } else if (block instanceof CegnetBlock) {
            return "CegNet installation";
        }
        return block instanceof StationBlock ? "station" : "scenario";
    }

    /** Whether a build gives it a folder of its name. */
    public static boolean isBuilt(Block block) {
        return !(block instanceof ScenarioBlock);
    }

    /** The finding for two blocks that would be built into one folder. */
    static Check clashOf(Block one, Block other) {
        return one instanceof StationBlock && other instanceof StationBlock
                ? TextCheck.DUPLICATE_STATION
                : CommonCheck.DUPLICATE_NAME;
    }
}
