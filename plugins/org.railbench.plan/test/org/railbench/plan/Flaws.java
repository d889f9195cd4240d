package org.railbench.plan;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures what makes a plan hard to read, with the JDK's geometry rather than the plan's own. */
final class Flaws {
    private Flaws() {}

    /** Where painted rails cut through each other, other than at a diamond. */
    static int crossings(Plan plan) {
        return cuts(pieces(plan, false));
    }

    /** The same, counting those that are drawn as bridges. */
    static int crossingsAndBridges(Plan plan) {
        return cuts(pieces(plan, true));
    }

    /** Rails that run on or hard beside each other. */
    static int overlaps(Plan plan) {
        List<Line2D> pieces = pieces(plan, true);
        int count = 0;
        for (Line2D one : pieces) {
            for (Line2D other : pieces) {
                Line2D inner = shortened(one, 0.45);
                boolean along = inner != null
                        && Math.max(other.ptLineDist(inner.getP1()), other.ptLineDist(inner.getP2())) < 0.05
                        && (other.ptSegDist(inner.getP1()) < 0.05 || other.ptSegDist(inner.getP2()) < 0.05);
                count += one != other && along ? 1 : 0;
            }
        }
        return count;
    }

    /** The names and signal heads that lie on anything else. */
    static List<Shape> covered(Plan plan) {
        List<Shape> shapes = plan.shapes().stream()
                .filter(shape -> shape.ink() != Ink.LEADER)
                .toList();
        List<Rectangle2D> boxes =
                shapes.stream().map(shape -> box(shape.bounds())).toList();
        return IntStream.range(0, shapes.size())
                .filter(one ->
                        shapes.get(one) instanceof Shape.Text || shapes.get(one).ink() == Ink.MAIN_SIGNAL)
                .filter(one -> IntStream.range(0, shapes.size())
                        .anyMatch(other -> one != other
                                && boxes.get(one).intersects(boxes.get(other))
                                && (!(shapes.get(other) instanceof Shape.Stroke stroke)
                                        || lines(stroke).anyMatch(line -> line.intersects(boxes.get(one))))))
                .mapToObj(shapes::get)
                .toList();
    }

    private static Rectangle2D box(Box box) {
        Box inner = box.grown(-0.01);
        return new Rectangle2D.Double(inner.left(), inner.top(), inner.width(), inner.height());
    }

    private static int cuts(List<Line2D> pieces) {
        int count = 0;
        for (int first = 0; first < pieces.size(); first++) {
            Line2D one = shortened(pieces.get(first), 0.01);
            for (Line2D other : pieces.subList(0, first)) {
                Line2D inner = shortened(other, 0.01);
                boolean cut = one != null && inner != null && one.intersectsLine(inner);
                count += cut && inner.ptLineDist(one.getP1()) + inner.ptLineDist(one.getP2()) > 0.01 ? 1 : 0;
            }
        }
        return count;
    }

    private static Line2D shortened(Line2D line, double by) {
        double share = by / line.getP1().distance(line.getP2());
        double x = (line.getX2() - line.getX1()) * share;
        double y = (line.getY2() - line.getY1()) * share;
        return share >= 0.5
                ? null
                : new Line2D.Double(line.getX1() + x, line.getY1() + y, line.getX2() - x, line.getY2() - y);
    }

    private static List<Line2D> pieces(Plan plan, boolean whole) {
        List<Line2D> pieces = new ArrayList<>();
        for (Symbol symbol : plan.symbols()) {
            symbol.legs().stream()
                    .flatMap(leg -> whole ? Stream.of(leg.rail()) : leg.pieces().stream())
                    .flatMap(Flaws::lines)
                    .forEach(pieces::add);
        }
        return pieces;
    }

    private static Stream<Line2D> lines(Shape.Stroke stroke) {
        List<Spot> corners = stroke.corners();
        return IntStream.range(1, corners.size())
                .mapToObj(next -> new Line2D.Double(
                        corners.get(next - 1).x(),
                        corners.get(next - 1).y(),
                        corners.get(next).x(),
                        corners.get(next).y()));
    }
}
