package org.railbench.exchange.layouts.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;
import org.railbench.station.routes.TrackPath;

/** A row in the making. Routes of the source that share a piece share its row, which then asks all that they ask. */
final class Draft {
    final TrackPath path;

    /** Where the source sets a point against the path, its word stands, for the checks to find. */
    final Set<PointSetting> contradictions = new HashSet<>();

    final Set<PointSetting> flank = new LinkedHashSet<>();
    final Set<String> fouling = new LinkedHashSet<>();
    final Set<String> levelCrossings = new LinkedHashSet<>();
    final List<String> overlap = new ArrayList<>();
    final List<PointSetting> overlapPoints = new ArrayList<>();
    private final Set<Draft> excluded = new LinkedHashSet<>();
    Optional<Label> label = Optional.empty();
    OptionalInt limit = OptionalInt.empty();
    String id;

    Draft(TrackPath path) {
        this.path = path;
    }

    void exclude(Draft other) {
        if (other != this) {
            excluded.add(other);
            other.excluded.add(this);
        }
    }

    String plainId() {
        return Names.defaultRouteId(path.start().getName(), path.end().getName());
    }

    String turns() {
        List<String> turns = path.passages().stream()
                .filter(passage -> passage.isFacing() && passage.setting().position() == PointPosition.DIVERGING)
                .map(passage -> passage.setting().point())
                .toList();
        return turns.isEmpty() ? "" : "-via" + String.join("-", turns);
    }

    Route row(Layout layout) {
        Set<String> closed = new LinkedHashSet<>(path.levelCrossings(layout));
        closed.addAll(levelCrossings);

        return new Route(
                id,
                path.kind(),
                path.start().getName(),
                path.end().getName(),
                Names.elementKind(path.end()),
                path.sections(),
                path.points().stream()
                        .map(setting -> contradictions.contains(setting.opposite()) ? setting.opposite() : setting)
                        .toList(),
                IntStream.concat(limit.stream(), path.limitOfPoints(layout).stream())
                        .min(),
                List.copyOf(flank),
                List.copyOf(fouling),
                overlap,
                overlapPoints,
                List.copyOf(closed),
                excluded.stream().map(other -> other.id).toList());
    }
}
