package org.railbench.ui.monitor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.railbench.plan.Box;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;

/** The key to the panel's colours and patterns, in as many rows as its width needs. */
public final class Legend extends Canvas {

    private static final double SCALE = 13;
    private static final double ROW = 1.7;
    private static final double LETTER = 0.54;

    /** @param sample draws it around a spot */
    private record Entry(String words, double width, Function<Spot, List<Mark>> sample) {}

    public Legend(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> {
            event.gc.setBackground(Hue.GROUND.colour());
            event.gc.fillRectangle(getClientArea());
            marks(getSize().x).forEach(new MarkPainter(event.gc, new Viewport(Spot.ORIGIN, SCALE))::paint);
        });
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        double bottom = Box.union(marks(width == SWT.DEFAULT ? Integer.MAX_VALUE : width).stream()
                        .map(Mark::bounds))
                .bottom();
        return new Point(Math.max(1, width), (int) (bottom * SCALE));
    }

    private static List<Mark> marks(int pixels) {
        List<Mark> marks = new ArrayList<>();
        Spot next = new Spot(1, ROW / 2);
        for (Entry entry : entries()) {
            double text = entry.words().length() * LETTER;
            if ((next.x() + entry.width() + text + 1) * SCALE > pixels && next.x() > 1) {
                next = new Spot(1, next.y() + ROW);
            }
            marks.addAll(entry.sample().apply(next.plus(entry.width() / 2, 0)));
            Spot label = next.plus(entry.width() + 0.4 + text / 2, 0);
            marks.add(new Mark.Words(Hue.LABEL, Mark.Backing.NONE, label, Shape.Text.SIZE, entry.words()));
            next = label.plus(text / 2 + 1.2, 0);
        }
        return marks;
    }

    private static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (TrackLook look : TrackLook.values()) {
            entries.add(new Entry(look.toString(), 2.2, at -> look.along(List.of(at.plus(-1.1, 0), at.plus(1.1, 0)))));
        }
        for (SignalLook look : SignalLook.values()) {
            entries.add(new Entry(look.toString(), 1, look::head));
        }
        entries.add(sign("1+", Mark.Backing.NONE, "straight"));
        entries.add(sign("1−", Mark.Backing.NONE, "diverging"));
        entries.add(sign("1(+)", Mark.Backing.NONE, "not detected"));
        entries.add(sign("1+", Mark.Backing.FRAME, "locked"));
        return entries;
    }

    private static Entry sign(String sign, Mark.Backing backing, String words) {
        return new Entry(
                words,
                sign.length() * 0.6,
                at -> List.of(new Mark.Words(Hue.WHITE, backing, at, Shape.Text.SIZE, sign)));
    }
}
