package org.railbench.station.routes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.layout.Passage;
import org.railbench.station.names.Names;

/** Names derived routes so that adding another path to the layout renames none of the straighter ones. */
final class RouteIds {
    private record Ends(RouteKind kind, SignalPost start, Named end) {}

    private final Map<Ends, Set<PointSetting>> facingSettings = new HashMap<>();
    private final Set<String> taken;

    RouteIds(List<TrackPath> paths, Collection<String> reserved) {
        taken = new HashSet<>(reserved);
        for (TrackPath path : paths) {
            facingSettings
                    .computeIfAbsent(endsOf(path), unused -> new HashSet<>())
                    .addAll(facing(path));
        }
    }

    /** FROM-TO, followed by the points at which the path turns off from another with the same ends. */
    String take(TrackPath path) {
        Set<PointSetting> alternatives = facingSettings.get(endsOf(path));
        List<String> turns = facing(path).stream()
                .filter(setting -> setting.position() == PointPosition.DIVERGING)
                .filter(setting -> alternatives.contains(setting.opposite()))
                .map(PointSetting::point)
                .toList();
        String wanted = Names.defaultRouteId(path.start().getName(), path.end().getName())
                + (turns.isEmpty() ? "" : "-via" + String.join("-", turns));
        String id = wanted;
        for (int suffix = 2; !taken.add(id); suffix++) {
            id = wanted + "-" + suffix;
        }
        return id;
    }

    private static Ends endsOf(TrackPath path) {
        return new Ends(path.kind(), path.start(), path.end());
    }

    private static List<PointSetting> facing(TrackPath path) {
        return path.passages().stream()
                .filter(Passage::isFacing)
                .map(Passage::setting)
                .toList();
    }
}
