package org.railbench.ui.monitor.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.railbench.commissioning.wiring.Check;
import org.railbench.commissioning.wiring.WiringRecord;
import org.railbench.commissioning.wiring.WiringTest;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.modules.BusViews;

/** Every check with its verdict. */
final class CheckTable {
    private final Table table;
    private List<Check> checks = List.of();
    private Map<String, WiringRecord.Result> verdicts = Map.of();

    CheckTable(Composite parent, Runnable onSelection) {
        table = Controls.table(parent, SWT.VIRTUAL, List.of("Check", "Result", "Finding and remark"), 190, 60);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, event -> onSelection.run());
    }

    void show(WiringTest test) {
        setRows(test.checks(), test.record().verdicts());
    }

    void clear() {
        setRows(List.of(), Map.of());
    }

    private void setRows(List<Check> checks, Map<String, WiringRecord.Result> verdicts) {
        this.checks = checks;
        this.verdicts = verdicts;
        BusViews.resize(table, checks.size());
        table.clearAll();
    }

    Optional<Check> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(checks.get(table.getSelectionIndex()));
    }

    String notesOf(Check check) {
        return verdicts.containsKey(check.title()) ? verdicts.get(check.title()).notes() : "";
    }

    void select(Optional<Check> check) {
        check.ifPresentOrElse(wanted -> table.setSelection(checks.indexOf(wanted)), table::deselectAll);
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that are being removed.
        if (index >= 0 && index < checks.size()) {
            String title = checks.get(index).title();
            WiringRecord.Result result = verdicts.get(title);
            if (result == null) {
                BusViews.fill(item, false, title, "", "");
            } else {
                BusViews.fill(item, !result.passed(), title, result.passed() ? "pass" : "FAIL", result.notes());
            }
        }
    }
}
