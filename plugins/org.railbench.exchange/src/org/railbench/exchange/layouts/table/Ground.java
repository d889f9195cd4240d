package org.railbench.exchange.layouts.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.convert.Lookup;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.station.Drawing;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;

/** The checked layout, as seen by the source's ids. */
final class Ground {
    private final Layout layout;
    private final Lookup lookup;
    private final Map<ElementEnd, TrackEnd> ends = new HashMap<>();

    Ground(Layout layout, Lookup lookup) {
        this.layout = layout;
        this.lookup = lookup;
        layout.nodes().forEach(node -> node.ends().forEach(end -> ends.put(Drawing.end(end), end)));
    }

    Layout layout() {
        return layout;
    }

    boolean knows(String id) {
        return lookup.anchors().containsKey(id);
    }

    /** The ends by which a route can leave its entry. */
    List<TrackEnd> startsOf(SourceRoute route) {
        Lookup.Anchor anchor = lookup.anchors().get(route.entry());
        TrackEnd end = ends.get(anchor.end());
        if (anchor.kind() != Lookup.Kind.DETECTOR) {
            return List.of(end);
        }
        return route.up().map(up -> List.of(up ? end : end.joined())).orElse(List.of(end, end.joined()));
    }

    /** Tells the passage that brings a train to that signal, detector, buffer or line. */
    Predicate<Passage> arrivalAt(String id) {
        Lookup.Anchor anchor = lookup.anchors().get(id);
        TrackEnd end = ends.get(anchor.end());
        return switch (anchor.kind()) {
            case SIGNAL -> passage -> passage.exit() == end;
            case DETECTOR -> passage -> passage.exit() == end || passage.exit() == end.joined();
            case TERMINAL -> passage -> passage.entry() == end;
        };
    }

    /** Whether a shunt signal stands there, and no main signal. */
    boolean isShuntSignal(String id) {
        TrackEnd end = ends.get(lookup.anchors().get(id).end());
        return lookup.anchors().get(id).kind() == Lookup.Kind.SIGNAL
                && end.signalFor(RouteKind.TRAIN) == null
                && end.signalFor(RouteKind.SHUNT) != null;
    }

    Set<PointSetting> settings(SourceRoute.Needs needs) {
        Set<PointSetting> settings = new LinkedHashSet<>();
        needs.ways().forEach(way -> settings.addAll(lookup.settings().getOrDefault(way, List.of())));
        needs.derailers().forEach((id, position) -> {
            if (lookup.derailers().containsKey(id)) {
                settings.add(new PointSetting(lookup.derailers().get(id), position));
            }
        });
        return settings;
    }

    List<String> sections(SourceRoute.Needs needs) {
        return needs.ids().stream()
                .map(lookup.sections()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    List<String> levelCrossings(SourceRoute.Needs needs) {
        return needs.ids().stream()
                .map(lookup.levelCrossings()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The ids that stand for nothing in the station. */
    List<String> lost(SourceRoute.Needs needs) {
        return Stream.concat(
                        needs.ids().stream()
                                .filter(id -> !lookup.sections().containsKey(id)
                                        && !lookup.levelCrossings().containsKey(id)
                                        && !knows(id)),
                        needs.derailers().keySet().stream()
                                .filter(id -> !lookup.derailers().containsKey(id)))
                .toList();
    }
}
