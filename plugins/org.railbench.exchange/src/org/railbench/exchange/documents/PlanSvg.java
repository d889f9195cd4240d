package org.railbench.exchange.documents;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.railbench.model.generating.Markup;
import org.railbench.plan.Box;
import org.railbench.plan.Ink;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;

/** Paints a scheme plan, or a window of one, as SVG. */
final class PlanSvg {
    private static final double PIXELS_PER_UNIT = 14;
    private static final double MARGIN = 1.5;
    private static final double TITLE_HEIGHT = 2.5;
    /** Moves a text's baseline so that its capitals are centred; not every viewer knows dominant-baseline. */
    private static final double BASELINE = 0.35 * Shape.Text.SIZE;

    private final Markup out;

    private PlanSvg(Markup out) {
        this.out = out;
    }

    /** A file of its own, with a title above the plan. */
    static String document(Plan plan, String title, boolean faulty) {
        Box drawn = plan.bounds().grown(MARGIN);
        double titleEnd = drawn.left() + 2 * MARGIN + title.length() * Shape.Text.SIZE;
        Box window =
                new Box(drawn.left(), drawn.top() - TITLE_HEIGHT, Math.max(drawn.right(), titleEnd), drawn.bottom());
        Markup out = new Markup().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        String size = "width=\"%s\" height=\"%s\"".formatted(pixels(window.width()), pixels(window.height()));
        open(window, "xmlns=\"http://www.w3.org/2000/svg\" " + size, title, out);
        out.raw("<rect %s %s fill=\"#fff\"/>\n".formatted(place(new Spot(window.left(), window.top())), size));
        out.element(
                "text %s font-size=\"17\" font-weight=\"bold\" text-anchor=\"start\" fill=\"%s\""
                        .formatted(
                                place(new Spot(window.left() + MARGIN, drawn.top() - MARGIN / 3)),
                                colour(faulty ? Ink.MAIN_SIGNAL : Ink.NAME)),
                title);
        plan.shapes().forEach(new PlanSvg(out.raw("\n"))::paint);
        return out.raw("</svg>\n").toString();
    }

    /** For a page of HTML, at a width given as a percentage of the page's. */
    static void inline(List<Shape> shapes, Box window, long percent, String title, Markup out) {
        open(window, "style=\"width:" + percent + "%\"", title, out);
        shapes.forEach(new PlanSvg(out)::paint);
        out.raw("</svg>\n");
    }

    private static void open(Box window, String attributes, String title, Markup out) {
        out.raw("<svg %s viewBox=\"%s %s %s %s\" role=\"img\" fill=\"none\" stroke-linejoin=\"round\""
                        .formatted(
                                attributes,
                                pixels(window.left()),
                                pixels(window.top()),
                                pixels(window.width()),
                                pixels(window.height())))
                .raw(" stroke-linecap=\"round\" font-family=\"Arial, Helvetica, sans-serif\" text-anchor=\"middle\"")
                .raw(" font-size=\"" + pixels(Shape.Text.SIZE) + "\">\n")
                .element("title", title)
                .raw("\n");
    }

    private void paint(Shape shape) {
        String colour = colour(shape.ink());
        if (shape instanceof Shape.Stroke stroke) {
            out.raw("<polyline points=\"" + points(stroke.corners()) + "\" stroke=\"" + colour + "\" stroke-width=\""
                    + pixels(shape.ink().width()) + "\"/>");
        } else if (shape instanceof Shape.Patch patch) {
            out.raw("<polygon points=\"" + points(patch.corners()) + "\" fill=\"" + colour + "\"/>");
        } else if (shape instanceof Shape.Disc disc) {
            out.raw("<circle cx=\"" + pixels(disc.centre().x()) + "\" cy=\""
                    + pixels(disc.centre().y()) + "\" r=\"" + pixels(disc.radius()) + "\" fill=\"" + colour + "\"/>");
        } else if (shape instanceof Shape.Text text) {
            out.element("text " + place(text.centre().plus(0, BASELINE)) + " fill=\"" + colour + "\"", text.text());
        }
        out.raw("\n");
    }

    private static String colour(Ink ink) {
        return "#" + HexFormat.of().toHexDigits(ink.rgb(), 6);
    }

    private static String place(Spot spot) {
        return "x=\"" + pixels(spot.x()) + "\" y=\"" + pixels(spot.y()) + "\"";
    }

    private static String points(List<Spot> corners) {
        return corners.stream()
                .map(corner -> pixels(corner.x()) + "," + pixels(corner.y()))
                .collect(Collectors.joining(" "));
    }

    private static String pixels(double units) {
        return BigDecimal.valueOf(Math.round(units * PIXELS_PER_UNIT * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
