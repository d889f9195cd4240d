package org.railbench.exchange.layouts.export;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Station;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;

/** Puts the parts of a railML 3.2 file together. */
public final class RailmlWriter {
    private static final String SCREEN = "grid";

    private RailmlWriter() {}

    public static String write(Station station) {
        Xml root = new Xml("railML", "xmlns", "https://www.railml.org/schemas/3.2", "version", "3.2");
        Nets nets = new Nets(station.infrastructure());
        List<Placement> placements = station.infrastructure().placements();
        Xml positioning = root.add("common", "id", "common").add("positioning");
        Xml infrastructure = root.add("infrastructure", "id", "infrastructure");
        TopologyPart.write(station.infrastructure(), nets, infrastructure.add("topology"));
        FunctionalPart.write(station, nets, infrastructure.add("functionalInfrastructure"));
        Xml interlocking = root.add("interlocking");
        Xml assets = interlocking.add("assetsForInterlockings").add("assetsForInterlocking", "id", "assets");
        AssetsPart.write(station.infrastructure(), nets, assets);
        RoutesPart.write(station, nets, assets, interlocking);
        if (!placements.isEmpty()) {
            Box bounds = Box.around(placements.stream()
                    .flatMap(placement -> placement.corners().stream())
                    .map(Spot::of)
                    .toList());
            positioning
                    .add("screenPositioningSystems")
                    .add("screenPositioningSystem", "id", SCREEN)
                    .set("pxX", OptionalInt.of((int) Math.max(1, bounds.right())))
                    .set("pxY", OptionalInt.of((int) Math.max(1, bounds.bottom())));
            draw(
                    placements,
                    nets,
                    root.add("visualizations")
                            .add("infrastructureVisualizations")
                            .add("infrastructureVisualization", "id", "diagram", "positioningSystemRef", SCREEN));
        }
        return root.document();
    }

    private static void draw(List<Placement> placements, Nets nets, Xml view) {
        placements.stream()
                .sorted(Comparator.comparing(placement -> placement.corners().size() == 1))
                .forEach(placement -> {
                    String id = nets.id(placement.kind(), placement.name());
                    Xml projection = view.add(
                            placement.corners().size() == 1 ? "spotElementProjection" : "linearElementProjection",
                            "id",
                            "at_" + id,
                            "refersToElement",
                            id);
                    placement
                            .corners()
                            .forEach(corner -> projection.add(
                                    "coordinate", "x", String.valueOf(corner.x()), "y", String.valueOf(corner.y())));
                });
    }
}
