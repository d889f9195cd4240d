package org.railbench.ui.tables;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;

/** The interlocking table. */
public final class RoutesView extends GridView<RouteSheet> {
    public static final String ID = "org.railbench.ui.routes";
    static final String FILTER_HINT = "Filter, such as 1K or from:L";

    @Override
    String filterHint() {
        return FILTER_HINT;
    }

    @Override
    Optional<RouteSheet> read(RailDocument document, StationAnalysis station, IProgressMonitor monitor) {
        return RouteSheet.read(document, station, monitor);
    }

    @Override
    Grid gridOf(RouteSheet sheet) {
        return sheet.grid();
    }

    @Override
    String summary(Grid whole) {
        return Wording.count(whole.lines().size(), "route");
    }

    @Override
    String remark(List<Grid.Line> selected) {
        List<Integer> rows = model().rowsOf(subjectsOf(selected));
        if (rows.size() == 2) {
            return model().explain(rows.get(0), rows.get(1));
        }
        return selected.size() == 1 ? super.remark(selected) : selected.size() + " routes selected.";
    }
}
