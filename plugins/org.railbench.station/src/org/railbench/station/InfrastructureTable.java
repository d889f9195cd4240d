package org.railbench.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.interlocking.Wiring;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.DiagramEntry;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Track;
import org.railbench.model.rail.Turnout;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;
import org.railbench.station.wiring.Drives;
import org.railbench.station.wiring.SignalLamps;

/** Writes a checked layout down in the terms of the station interface. */
final class InfrastructureTable {
    private InfrastructureTable() {}

    static Infrastructure of(StationIndex index, Layout layout, Wiring wiring) {
        SignalLamps lamps = new SignalLamps(wiring.modules());
        return new Infrastructure(
                layout.speed(),
                index.sections().stream().map(Named::getName).toList(),
                layout.nodes().stream().map(InfrastructureTable::element).toList(),
                links(layout.nodes()),
                layout.signals().stream()
                        .map(signal -> signal(signal, layout, lamps))
                        .toList(),
                levelCrossings(index),
                layout.couplings(),
                wiring,
                placements(index));
    }

    static List<LevelCrossing> levelCrossings(StationIndex index) {
        return index.all(RoadCrossing.class).stream()
                .map(crossing -> new LevelCrossing(crossing.getName(), Names.written(crossing.getSections())))
                .toList();
    }

    static List<Placement> placements(StationIndex index) {
        return index.all(DiagramBlock.class).stream()
                .flatMap(diagram -> diagram.getEntries().stream())
                .filter(entry -> entry.getTarget() != null)
                .map(InfrastructureTable::placement)
                .toList();
    }

    static TrackElement element(Node node) {
        Element element = node.element();
        return new TrackElement(
                Names.elementKind(element),
                element.getName(),
                Optional.ofNullable(node.section()),
                optional(element instanceof Track track ? track.getLength() : null),
                optional(element instanceof Turnout turnout ? turnout.getDivergingSpeed() : null),
                Drives.of(element));
    }

    static List<Link> links(Collection<Node> nodes) {
        List<Link> links = new ArrayList<>();
        Set<TrackEnd> listed = new HashSet<>();
        for (Node node : nodes) {
            for (TrackEnd end : node.ends()) {
                if (end.joined() != null && listed.add(end) && listed.add(end.joined())) {
                    links.add(new Link(end(end), end(end.joined())));
                }
            }
        }
        return links;
    }

    private static Signal signal(SignalPost signal, Layout layout, SignalLamps lamps) {
        return new Signal(
                signal.getName(),
                SignalType.valueOf(signal.getKind().name()),
                end(layout.placeOf(signal)),
                lamps.of(signal),
                signal.isRepeater(),
                signal.getKind() == SignalKind.DISTANT
                        ? layout.announcedBy(signal).map(Named::getName)
                        : Optional.empty());
    }

    private static Placement placement(DiagramEntry entry) {
        return new Placement(
                Names.elementKind(entry.getTarget()),
                entry.getWrittenName(),
                entry.getCoordinates().stream()
                        .map(corner -> new Placement.GridPoint(corner.getX(), corner.getY()))
                        .toList());
    }

    static ElementEnd end(TrackEnd end) {
        Element element = end.node().element();
        return new ElementEnd(
                Names.elementKind(element),
                element.getName(),
                TrackPort.valueOf(end.port().name()));
    }

    private static OptionalInt optional(Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
