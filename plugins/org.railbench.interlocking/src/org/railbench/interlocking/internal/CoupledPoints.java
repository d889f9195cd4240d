package org.railbench.interlocking.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.Coupling;
import org.railbench.interlocking.PointSetting;

/** Answers what else moves when a point is set. */
public final class CoupledPoints {
    private final Map<PointSetting, List<PointSetting>> groups = new HashMap<>();

    public CoupledPoints(List<Coupling> couplings) {
        for (Coupling coupling : couplings) {
            List<PointSetting> thrown =
                    coupling.members().stream().map(PointSetting::opposite).toList();
            coupling.members().forEach(member -> groups.put(member, coupling.members()));
            thrown.forEach(member -> groups.put(member, thrown));
        }
    }

    /** The setting and all that go with it. */
    public List<PointSetting> implied(PointSetting setting) {
        return groups.getOrDefault(setting, List.of(setting));
    }

    /** The same value for all settings that go together, so that they can be compared. */
    public PointSetting leader(PointSetting setting) {
        List<PointSetting> group = groups.get(setting);
        return group == null ? setting : group.get(0);
    }

    /** The first two of these settings that cannot hold at once; empty if all can. */
    public List<PointSetting> contradiction(List<PointSetting> settings) {
        Map<PointSetting, PointSetting> seen = new HashMap<>();
        for (PointSetting setting : settings) {
            PointSetting against = seen.get(leader(setting.opposite()));
            if (against != null) {
                return List.of(against, setting);
            }
            seen.put(leader(setting), setting);
        }
        return List.of();
    }
}
