package org.railbench.station.table;

import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Checks that a conflict which one row declares is declared by the other too. */
final class DeclaredConflictCheck {
    private DeclaredConflictCheck() {}

    static void run(WrittenRoute written, Reporter reporter) {
        String id = written.route().id();
        for (Reference reference : written.row().getConflicts()) {
            Row other = (Row) reference.getTarget();
            if (other == written.row()) {
                reporter.report(
                        StationCheck.ONE_SIDED_CONFLICT,
                        reference,
                        written.subject() + " names itself as a conflict. Name the other route.");
            } else if (other.getConflicts().stream()
                    .noneMatch(back ->
                            back.getTarget() == null || back.getWrittenName().equals(id))) {
                reporter.report(
                        StationCheck.ONE_SIDED_CONFLICT,
                        reference,
                        "%s conflicts with %s, but that row, on line %d, does not say so. Add there: conflicts %s"
                                .formatted(written.subject(), Names.nameOf(other), reporter.lineOf(other), id));
            }
        }
    }
}
