package org.railbench.exchange.layouts.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;

/** Follows a row's points from a signal, to learn by which port it enters each. */
final class Walk {
    /** How one of railML's switches lies. */
    record Throw(String control, String side, boolean facing) {}

    private static final Map<TrackPort, TrackPort> STRAIGHT_ON = Map.of(
            TrackPort.A,
            TrackPort.B,
            TrackPort.B,
            TrackPort.A,
            TrackPort.A1,
            TrackPort.B1,
            TrackPort.B1,
            TrackPort.A1,
            TrackPort.A2,
            TrackPort.B2,
            TrackPort.B2,
            TrackPort.A2,
            TrackPort.TIP,
            TrackPort.STRAIGHT,
            TrackPort.STRAIGHT,
            TrackPort.TIP);
    private static final Map<TrackPort, TrackPort> TURNING = Map.of(
            TrackPort.A1,
            TrackPort.B2,
            TrackPort.B2,
            TrackPort.A1,
            TrackPort.A2,
            TrackPort.B1,
            TrackPort.B1,
            TrackPort.A2,
            TrackPort.TIP,
            TrackPort.DIVERGING,
            TrackPort.DIVERGING,
            TrackPort.TIP);

    private Walk() {}

    /** @param start empty for points that are not run over */
    static List<Throw> throwsOf(List<PointSetting> settings, Optional<ElementEnd> start, Nets nets) {
        Map<String, TrackPort> entries =
                start.map(end -> entries(settings, end, nets)).orElse(Map.of());
        List<Throw> all = new ArrayList<>();
        for (PointSetting setting : settings) {
            TrackElement element = nets.movable(setting.point());
            String control = AssetsPart.control(nets.id(element));
            boolean turns = setting.position() == PointPosition.DIVERGING;
            if (element.kind() == ElementKind.POINT) {
                all.add(new Throw(control, turns ? "right" : "left", entries.get(setting.point()) == TrackPort.TIP));
            } else if (element.kind() == ElementKind.SLIP) {
                TrackPort entry = entries.getOrDefault(setting.point(), TrackPort.A1);
                for (TrackPort port : List.of(entry, (turns ? TURNING : STRAIGHT_ON).get(entry))) {
                    String part = port == TrackPort.A1 || port == TrackPort.A2 ? "_a" : "_b";
                    all.add(new Throw(
                            control + part,
                            port == TrackPort.A1 || port == TrackPort.B1 ? "left" : "right",
                            port != entry));
                }
            }
        }
        return all;
    }

    private static Map<String, TrackPort> entries(List<PointSetting> settings, ElementEnd start, Nets nets) {
        Map<String, TrackPort> entries = new HashMap<>();
        Set<ElementEnd> seen = new HashSet<>();
        ElementEnd entry = nets.joinedTo(start);
        while (entry != null && entries.size() < settings.size() && seen.add(entry)) {
            TrackElement element = nets.elementAt(entry);
            boolean turns = false;
            if (element.drive() != Drive.NONE) {
                entries.putIfAbsent(element.name(), entry.port());
                turns = settings.contains(new PointSetting(element.name(), PointPosition.DIVERGING));
            }
            TrackPort exit = (turns ? TURNING : STRAIGHT_ON).get(entry.port());
            entry = exit == null ? null : nets.joinedTo(Nets.end(element, exit));
        }
        return entries;
    }
}
