package org.railbench.ui.tables;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A view of a station that is one sortable, filterable table. */
abstract class GridView<M> extends StationView<M> {
    private GridTable table;

    abstract Grid gridOf(M model);

    abstract String summary(Grid whole);

    /** What to say of the selected lines, of which there is at least one. */
    String remark(List<Grid.Line> selected) {
        return selected.get(0).remark();
    }

    @Override
    final Control createContent(Composite parent) {
        table = new GridTable(
                parent,
                this::refresh,
                lines -> {
                    remarkOn(lines);
                    publish(subjectsOf(lines));
                },
                this::openSelection);
        return table.control();
    }

    @Override
    final Runnable prepare(M model, String filter) {
        Grid whole = gridOf(model);
        Grid filtered = whole.filtered(filter);
        Runnable showing = table.prepare(whole, filtered);
        String summary = summary(whole)
                + (filter.isBlank() ? "" : "; " + filtered.lines().size() + " shown");
        return () -> {
            showing.run();
            frame().summarize(summary);
        };
    }

    @Override
    final void clear() {
        table.show(List.of());
    }

    @Override
    final void select(M model, List<Subject> subjects) {
        table.select(subjects);
        remarkOn(table.selected());
    }

    static List<Subject> subjectsOf(List<Grid.Line> lines) {
        return lines.stream()
                .flatMap(line -> line.subjects().stream())
                .distinct()
                .toList();
    }

    private void remarkOn(List<Grid.Line> selected) {
        frame().remark(selected.isEmpty() ? "" : remark(selected));
    }
}
