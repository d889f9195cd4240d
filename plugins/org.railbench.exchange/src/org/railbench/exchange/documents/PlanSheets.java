package org.railbench.exchange.documents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railbench.model.generating.Markup;
import org.railbench.plan.Box;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;

/** Cuts a plan into overlapping sheets, each of which fits a page with its names legible. */
final class PlanSheets {
    /** In grid units. Across 273 mm of paper this makes a name 5.5 points high. */
    private static final double WIDEST = 126;

    private static final double NARROWEST = 70;
    /** The height of a page, less its heading, against its width. */
    private static final double PAGE_SHAPE = 0.54;
    /** Wider than nearly any name, so that each is whole on some sheet. */
    private static final double OVERLAP = 16;

    private static final double MARGIN = 1.5;
    private static final String KEY = "A tick across a rail is a joint between sections, and blue names are sections."
            + " A filled wedge is a powered point, an open one is manual or self-returning. An arrow ends an open line,"
            + " a bracket is a buffer stop and a triangle a derailer. A red disc is a main signal, a yellow diamond a"
            + " distant and a blue arrow a shunt signal; each lies on the right of its trains, head in their direction."
            + " A rail that is broken beneath a bridge passes the other without touching it.";

    /** How one side of the plan is divided. */
    private record Cuts(double start, double size, int count) {
        static Cuts of(double start, double length, double most) {
            int count = (int) Math.max(1, Math.ceil((length - OVERLAP) / (most - OVERLAP)));
            return new Cuts(start, (length + (count - 1) * OVERLAP) / count, count);
        }

        double from(int sheet) {
            return start + sheet * (size - OVERLAP);
        }

        int sheetOf(double place) {
            return count == 1
                    ? 0
                    : (int) Math.max(0, Math.min(count - 1, (place - start - OVERLAP / 2) / (size - OVERLAP)));
        }
    }

    private record Sheet(int row, int column) {}

    private record Drawn(Shape shape, Box bounds) {}

    private final List<Drawn> drawn;
    private final Cuts across;
    private final Cuts down;

    private PlanSheets(Plan plan) {
        drawn = plan.shapes().stream()
                .map(shape -> new Drawn(shape, shape.bounds()))
                .toList();
        Box all = plan.bounds().grown(MARGIN);
        across = Cuts.of(all.left(), all.width(), WIDEST);
        down = Cuts.of(all.top(), all.height(), WIDEST * PAGE_SHAPE);
    }

    static void write(Plan plan, Markup out) {
        new PlanSheets(plan).writeSheets(out);
        out.paragraph(KEY);
    }

    private void writeSheets(Markup out) {
        double pageWidth = Math.max(NARROWEST, Math.max(across.size(), down.size() / PAGE_SHAPE));
        List<Sheet> sheets = sheets();
        for (int number = 0; number < sheets.size(); number++) {
            Sheet sheet = sheets.get(number);
            double left = across.from(sheet.column());
            double top = down.from(sheet.row());
            Box window = new Box(left, top, left + across.size(), top + down.size());
            List<Drawn> shown = drawn.stream()
                    .filter(each -> each.bounds().overlaps(window) && !isCutName(each, window, sheet))
                    .toList();
            // A sheet is only as high as what it shows, so that several fit a page.
            Box used = Box.union(shown.stream().map(Drawn::bounds)).grown(MARGIN);
            String caption = caption(sheet, number, sheets.size());
            out.raw("<figure>");
            if (sheets.size() > 1) {
                out.element("figcaption", caption);
            }
            PlanSvg.inline(
                    shown.stream().map(Drawn::shape).toList(),
                    new Box(left, Math.max(top, used.top()), window.right(), Math.min(window.bottom(), used.bottom())),
                    Math.round(100 * across.size() / pageWidth),
                    caption,
                    out);
            out.raw("</figure>\n");
        }
    }

    /** Half a name could be read as another, so it is left to the sheet that holds its middle. */
    private boolean isCutName(Drawn each, Box window, Sheet sheet) {
        return each.shape() instanceof Shape.Text name
                && !window.equals(Box.union(Stream.of(window, each.bounds())))
                && !sheet.equals(sheetOf(name.centre()));
    }

    private Sheet sheetOf(Spot spot) {
        return new Sheet(down.sheetOf(spot.y()), across.sheetOf(spot.x()));
    }

    private String caption(Sheet sheet, int number, int count) {
        if (count == 1) {
            return "Scheme plan";
        }
        String place = down.count() == 1
                ? "from left to right"
                : "row %s, column %s".formatted(sheet.row() + 1, sheet.column() + 1);
        return "Sheet %s of %s, %s. Neighbouring sheets overlap.".formatted(number + 1, count, place);
    }

    /** Leaves out the sheets on which nothing begins, bends or ends. */
    private List<Sheet> sheets() {
        Set<Sheet> sheets = new TreeSet<>(Comparator.comparingInt(Sheet::row).thenComparingInt(Sheet::column));
        for (Drawn each : drawn) {
            List<Spot> spots = each.shape() instanceof Shape.Stroke stroke
                    ? stroke.corners()
                    : List.of(each.bounds().centre());
            spots.forEach(spot -> sheets.add(sheetOf(spot)));
        }
        return new ArrayList<>(sheets);
    }
}
