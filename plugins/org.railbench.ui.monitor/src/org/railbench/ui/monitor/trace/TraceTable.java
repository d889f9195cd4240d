package org.railbench.ui.monitor.trace;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.modules.BusViews;

/**
 * A window on an excerpt. The table has only the rows that are in sight, and a slider stands for the rest: GTK makes
 * every row of a table, even a virtual one, and would take seconds over a million.
 */
final class TraceTable {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());

    private static final int WHEEL_ROWS = 3;
    private static final long END = Long.MAX_VALUE;

    private final Table table;
    private final Slider slider;
    private final Consumer<Trace.Line> onSelection;
    private Excerpt excerpt = Excerpt.EMPTY;
    private List<Trace.Line> shown = List.of();

    /** The number of the line at the top, which stays there as others come and go; at the end, new lines are followed. */
    private long anchor = END;

    private long selected = -1;
    private int top;

    TraceTable(Composite parent, Consumer<Trace.Line> onSelection) {
        this.onSelection = onSelection;
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
        table = Controls.table(
                frame, SWT.NO_SCROLL, List.of("Time", "Source", "Direction", "Raw", "Meaning"), 110, 120, 80, 200);
        slider = new Slider(frame, SWT.VERTICAL);
        GridDataFactory.fillDefaults().applyTo(slider);
        slider.addListener(SWT.Selection, event -> scrollTo(slider.getSelection()));
        table.addListener(SWT.Resize, event -> event.display.asyncExec(this::render));
        table.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            scrollTo(top - Integer.signum(event.count) * WHEEL_ROWS);
        });
        table.addListener(SWT.KeyDown, this::key);
        // Not on a selection, which GTK also makes when the table gets the focus back from a dialog.
        table.addListener(SWT.MouseDown, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (item != null && table.indexOf(item) < shown.size()) {
                choose(shown.get(table.indexOf(item)));
            }
        });
    }

    void setFocus() {
        table.setFocus();
    }

    Excerpt excerpt() {
        return excerpt;
    }

    boolean isFollowing() {
        return anchor == END;
    }

    void show(Excerpt lines) {
        excerpt = lines;
        render();
    }

    void follow() {
        anchor = END;
        selected = -1;
        render();
    }

    /** Selects the last line up to that time, and brings it into sight. */
    void mark(Instant at) {
        if (shown.stream()
                        .noneMatch(line ->
                                line.number() == selected && line.at().equals(at.truncatedTo(ChronoUnit.MICROS)))
                && excerpt.size() > 0) {
            reveal(Math.max(0, excerpt.rowsBefore(line -> line.at().isAfter(at)) - 1));
        }
    }

    private void choose(Trace.Line line) {
        selected = line.number();
        anchor = shown.get(0).number();
        onSelection.accept(line);
    }

    private void key(Event event) {
        int row = selected < 0 ? top : excerpt.rowsBefore(line -> line.number() >= selected);
        int wanted =
                switch (event.keyCode) {
                    case SWT.ARROW_UP -> row - 1;
                    case SWT.ARROW_DOWN -> row + 1;
                    case SWT.PAGE_UP -> row - rows();
                    case SWT.PAGE_DOWN -> row + rows();
                    case SWT.HOME -> 0;
                    case SWT.END -> excerpt.size();
                    default -> Integer.MIN_VALUE;
                };
        if (wanted != Integer.MIN_VALUE && excerpt.size() > 0) {
            event.doit = false;
            int target = Math.max(0, Math.min(wanted, excerpt.size() - 1));
            reveal(target);
            onSelection.accept(excerpt.line(target));
            if (event.keyCode == SWT.END) {
                follow();
            }
        }
    }

    private void reveal(int row) {
        selected = excerpt.line(row).number();
        anchor = excerpt.line(Math.max(row - rows() + 1, Math.min(top, row))).number();
        render();
    }

    private void scrollTo(int row) {
        anchor = Math.max(0, row) >= lastTop()
                ? END
                : excerpt.line(Math.max(0, row)).number();
        render();
    }

    private int rows() {
        // One pixel more, since GTK's rows can be that much taller than it says.
        return Math.max(1, (table.getSize().y - table.getHeaderHeight()) / (table.getItemHeight() + 1));
    }

    private int lastTop() {
        return Math.max(0, excerpt.size() - rows());
    }

    private void render() {
        if (table.isDisposed()) {
            return;
        }
        int rows = rows();
        top = Math.min(lastTop(), excerpt.rowsBefore(line -> line.number() >= anchor));
        List<Trace.Line> fresh = IntStream.range(top, Math.min(top + rows, excerpt.size()))
                .mapToObj(excerpt::line)
                .toList();
        if (!fresh.equals(shown)) {
            shown = fresh;
            BusViews.resize(table, shown.size());
            for (int index = 0; index < shown.size(); index++) {
                fill(table.getItem(index), shown.get(index));
            }
        }
        int index = shown.stream().map(Trace.Line::number).toList().indexOf(selected);
        if (index != table.getSelectionIndex()) {
            table.deselectAll();
            table.select(index);
        }
        slider.setValues(top, 0, Math.max(rows, excerpt.size()), rows, 1, rows);
    }

    private static void fill(TableItem item, Trace.Line line) {
        Message message = line.message();
        BusViews.fill(
                item,
                message.kind() == Message.Kind.FAULT,
                CLOCK.format(line.at()),
                message.source(),
                message.direction().toString(),
                message.raw(),
                message.meaning());
        item.setFont(3, JFaceResources.getTextFont());
        if (message.kind() == Message.Kind.CHANGE) {
            item.setFont(BusViews.bold());
        }
    }
}
