package org.railbench.exchange.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Line2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.exchange.layouts.LayoutImport;
import org.railbench.plan.Box;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Trackwork;
import org.railbench.station.Drawing;
import org.railbench.station.names.StationIndex;

/** The automatic plans of other people's stations. */
class OutsidePlansTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "railml/eidsvoll.railml",
                "railml/weert.railml",
                "railml/simple_v11_3.1.xml",
                "railjson/tiny_infra.json",
                "railjson/small_infra.json",
                "swtbahn/lite.rail",
                "swtbahn/standard.rail"
            })
    void noRailTouchesAnotherAndNoNameIsCovered(String name) throws Exception {
        Path file = Path.of(System.getProperty("railbench.root"), "../shared/data", name);
        assumeTrue(Files.exists(file));
        String text = name.endsWith(".rail")
                ? Files.readString(file)
                : LayoutImport.read(file, "outside.rail", Optional.empty()).text();
        Trackwork station = Drawing.of(new StationIndex(RailLanguage.standalone()
                .check(new SourceText("outside.rail", text))
                .stations()
                .get(0)
                .block()));
        Plan plan = Plan.of(station.withPlacements(List.of()));
        // Wherever two rails touch without being joined, one of them is broken.
        plan.symbols().stream()
                .flatMap(symbol -> symbol.legs().stream())
                .forEach(leg -> assertEquals(List.of(leg.rail()), leg.pieces()));
        List<Shape> shapes = plan.shapes();
        for (Shape label : shapes.stream().filter(Shape.Text.class::isInstance).toList()) {
            Box box = label.bounds();
            shapes.forEach(
                    other -> assertFalse(other != label && covers(other, box), () -> other + " covers " + label));
        }
    }

    private static boolean covers(Shape shape, Box box) {
        if (!(shape instanceof Shape.Stroke stroke)) {
            return shape.bounds().overlaps(box);
        }
        List<Spot> corners = stroke.corners();
        return IntStream.range(1, corners.size())
                .anyMatch(next -> new Line2D.Double(
                                corners.get(next - 1).x(),
                                corners.get(next - 1).y(),
                                corners.get(next).x(),
                                corners.get(next).y())
                        .intersects(box.left(), box.top(), box.width(), box.height()));
    }
}
