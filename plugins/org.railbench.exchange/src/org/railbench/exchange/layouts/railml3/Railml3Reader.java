package org.railbench.exchange.layouts.railml3;

import java.util.List;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.plan.Spot;

/** Reads railML 3, where the topology, the things on it and the interlocking are apart and refer to one another. */
public final class Railml3Reader {
    private Railml3Reader() {}

    public static void read(Tag root, Tag infrastructure, Survey survey) {
        survey.setFormat("railML " + (root.get("version").isEmpty() ? "3" : root.get("version")));
        Catalogue catalogue = new Catalogue(root, infrastructure, survey);
        readLines(catalogue, survey);
        NetElements elements = new NetElements(catalogue, survey);
        Junctions junctions = new Junctions(catalogue, elements, survey);
        Equipment.read(catalogue, elements, junctions, survey);
        Signals.read(catalogue, elements, survey);
        InterlockingPart.read(catalogue, junctions, survey);
        readDrawing(catalogue, elements, survey);
    }

    private static void readLines(Catalogue catalogue, Survey survey) {
        List<Tag> lines = catalogue.things("lines", "line");
        survey.setSpeed(lines.stream()
                .flatMap(line -> line.all("linePerformance").stream())
                .flatMapToInt(performance -> performance.speed("maxSpeed").stream())
                .max());
        for (Tag line : lines) {
            for (String version : Catalogue.own(line, Designators.FORMAT)) {
                if (!version.equals(Designators.VERSION)) {
                    throw line.problem("A newer release of Railbench wrote this file, in format " + version + ".");
                }
                survey.setExact();
                survey.setName(catalogue.label(line).name());
            }
            line.settle();
        }
    }

    private static void readDrawing(Catalogue catalogue, NetElements elements, Survey survey) {
        Stream.concat(
                        catalogue.root().all("visualizations", "infrastructureVisualizations").stream(),
                        catalogue.infrastructure().all("infrastructureVisualizations").stream())
                .flatMap(all -> all.all("visualization|infrastructureVisualization").stream())
                .flatMap(view -> view.settle().all("spotElementProjection|linearElementProjection").stream())
                .forEach(projection -> {
                    List<Spot> corners = projection.all("coordinate").stream()
                            .map(corner -> new Spot(
                                    corner.requiredNumber("x"),
                                    corner.number("y").orElse(0)))
                            .toList();
                    String id = projection.get("refersToElement");
                    if (survey.isExact()) {
                        survey.gridPlaces().put(id, corners);
                    } else {
                        elements.draw(id, corners);
                    }
                });
        if (!survey.isExact()) {
            elements.drawTheRestByCoordinates();
        }
    }
}
