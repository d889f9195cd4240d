package org.railbench.exchange.layouts.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** Writes the net elements and their relations. */
final class TopologyPart {
    /** Two ports of a point, slip or crossing. */
    private record Pair(TrackPort one, TrackPort other, boolean open) {}

    private static final List<Pair> POINT = List.of(
            new Pair(TrackPort.TIP, TrackPort.STRAIGHT, true),
            new Pair(TrackPort.TIP, TrackPort.DIVERGING, true),
            new Pair(TrackPort.STRAIGHT, TrackPort.DIVERGING, false));

    private final Xml relations;
    private final Map<Nets.Net, Set<String>> relationsByNet = new HashMap<>();
    private final List<String> ids = new ArrayList<>();

    private TopologyPart(Xml relations) {
        this.relations = relations;
    }

    static String relationId(String element, TrackPort one, TrackPort other) {
        return ("nr_" + element + "_" + one + "_" + other).toLowerCase(Locale.ROOT);
    }

    static void write(Infrastructure layout, Nets nets, Xml topology) {
        Xml elements = topology.add("netElements");
        TopologyPart part = new TopologyPart(topology.add("netRelations"));
        for (Link link : layout.links()) {
            if (Nets.isNet(link.first().kind()) && Nets.isNet(link.second().kind())) {
                part.relate(
                        "nr_" + (part.ids.size() + 1), nets.placeOf(link.first()), nets.placeOf(link.second()), true);
            }
        }
        for (TrackElement element : layout.elements()) {
            for (Pair pair : pairsOf(element.kind())) {
                part.relate(
                        relationId(nets.id(element), pair.one(), pair.other()),
                        nets.placeOf(element, pair.one()),
                        nets.placeOf(element, pair.other()),
                        pair.open());
            }
        }
        Xml level = topology.add("networks")
                .add("network", "id", "network")
                .add("level", "id", "micro", "descriptionLevel", "Micro");
        for (Nets.Net net : nets.all()) {
            Xml element = elements.add("netElement", "id", net.id())
                    .set("length", net.element().map(TrackElement::length).orElse(OptionalInt.empty()));
            part.relationsByNet.getOrDefault(net, Set.of()).forEach(id -> element.ref("relation", id));
            element.add("associatedPositioningSystem", "id", net.id() + "_aps")
                    .with("intrinsicCoordinate", "id", net.id() + "_ic0", "intrinsicCoord", "0")
                    .with("intrinsicCoordinate", "id", net.id() + "_ic1", "intrinsicCoord", "1");
            level.ref("networkResource", net.id());
        }
        part.ids.forEach(id -> level.ref("networkResource", id));
    }

    private static List<Pair> pairsOf(ElementKind kind) {
        return switch (kind) {
            case POINT -> POINT;
            case SLIP, CROSSING ->
                List.of(
                        new Pair(TrackPort.A1, TrackPort.B1, true),
                        new Pair(TrackPort.A2, TrackPort.B2, true),
                        new Pair(TrackPort.A1, TrackPort.B2, kind == ElementKind.SLIP),
                        new Pair(TrackPort.A2, TrackPort.B1, kind == ElementKind.SLIP),
                        new Pair(TrackPort.A1, TrackPort.A2, false),
                        new Pair(TrackPort.B1, TrackPort.B2, false));
            default -> List.of();
        };
    }

    private void relate(String id, Nets.Place one, Nets.Place other, boolean open) {
        relations
                .add(
                        "netRelation",
                        "id",
                        id,
                        "positionOnA",
                        one.upper() ? "1" : "0",
                        "positionOnB",
                        other.upper() ? "1" : "0",
                        "navigability",
                        open ? "Both" : "None")
                .ref("elementA", one.net().id())
                .ref("elementB", other.net().id());
        ids.add(id);
        for (Nets.Place place : List.of(one, other)) {
            relationsByNet
                    .computeIfAbsent(place.net(), unused -> new LinkedHashSet<>())
                    .add(id);
        }
    }
}
