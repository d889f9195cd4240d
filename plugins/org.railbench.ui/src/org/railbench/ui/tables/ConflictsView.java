package org.railbench.ui.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;

/** The conflict matrix, and beside it the conflicts of one route with their reasons. */
public final class ConflictsView extends StationView<RouteSheet> {
    public static final String ID = "org.railbench.ui.conflicts";

    private MatrixCanvas matrix;
    private Table reasons;
    private int route = -1;
    private int[] others = {};

    @Override
    String filterHint() {
        return RoutesView.FILTER_HINT;
    }

    @Override
    Control createContent(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        matrix = new MatrixCanvas(sash, this::pick);
        reasons = new Table(sash, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        reasons.setHeaderVisible(true);
        new TableColumn(reasons, SWT.LEFT).setText("Conflicts with");
        TableColumn why = new TableColumn(reasons, SWT.LEFT);
        why.setText("Why");
        why.setWidth(700);
        GridTable.whenInSight(
                reasons,
                (item, index) ->
                        item.setText(new String[] {model().id(others[index]), model().why(route, others[index])}));
        reasons.addListener(SWT.Selection, event -> {
            if (reasons.getSelectionIndex() >= 0) {
                pick(route, others[reasons.getSelectionIndex()]);
            }
        });
        sash.setWeights(40, 60);
        return sash;
    }

    @Override
    Optional<RouteSheet> read(RailDocument document, StationAnalysis station, IProgressMonitor monitor) {
        return RouteSheet.read(document, station, monitor);
    }

    @Override
    Runnable prepare(RouteSheet sheet, String filter) {
        Matrix filtered = Matrix.of(sheet, filter);
        int routes = sheet.grid().lines().size();
        long pairs = IntStream.range(0, routes)
                        .mapToLong(row -> sheet.conflictsOf(row).cardinality())
                        .sum()
                / 2;
        return () -> {
            list(-1);
            matrix.show(filtered);
            frame().summarize(Wording.count(routes, "route") + ", " + Wording.count(pairs, "conflicting pair")
                    + (filter.isBlank() ? "" : "; " + Wording.count(filtered.rows().length, "route") + " shown"));
        };
    }

    @Override
    void clear() {
        list(-1);
        matrix.clear();
    }

    @Override
    void select(RouteSheet sheet, List<Subject> subjects) {
        List<Integer> rows = sheet.rowsOf(subjects);
        if (rows.isEmpty()) {
            list(-1);
            matrix.select(-1, -1);
            frame().remark("A dot marks two routes that cannot be set together. Select one to see why.");
        } else {
            show(rows.get(0), rows.get(rows.size() == 2 ? 1 : 0));
        }
    }

    private void pick(int first, int second) {
        show(first, second);
        publish(Stream.of(first, second)
                .distinct()
                .map(row -> Subject.route(model().id(row)))
                .toList());
    }

    private void show(int first, int second) {
        if (first != route) {
            list(first);
        }
        reasons.setSelection(Arrays.binarySearch(others, second));
        matrix.select(first, second);
        frame().remark(model().explain(first, second));
    }

    private void list(int row) {
        reasons.removeAll();
        route = row;
        others = row < 0 ? new int[0] : model().conflictsOf(row).stream().toArray();
        reasons.getColumn(0).setText(row < 0 ? "Conflicts with" : model().id(row) + " conflicts with");
        reasons.getColumn(0).pack();
        reasons.setItemCount(others.length);
    }
}
