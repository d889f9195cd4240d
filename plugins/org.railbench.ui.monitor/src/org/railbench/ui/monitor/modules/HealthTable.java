package org.railbench.ui.monitor.modules;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.ui.monitor.Controls;

/** A row for each module. Only the rows in sight are filled. */
final class HealthTable {
    private final Table table;
    private List<ModuleStatus> rows = List.of();
    private Instant at = Instant.EPOCH;

    HealthTable(Composite parent, Runnable onSelection) {
        table = Controls.table(
                parent,
                SWT.VIRTUAL,
                List.of(
                        "Module",
                        "Health",
                        "Last reply",
                        "Latency",
                        "Replies",
                        "Time-outs",
                        "Retries",
                        "LRC errors",
                        "Image"),
                70,
                110,
                100,
                80,
                80,
                90,
                70,
                95);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, event -> onSelection.run());
    }

    void setFocus() {
        table.setFocus();
    }

    Optional<ModuleStatus> selected() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
    }

    /** The selection stays with its address when a module that is not in the project turns up before it. */
    void show(Optional<Snapshot> snapshot) {
        List<ModuleStatus> fresh = snapshot.map(Snapshot::modules).orElse(List.of());
        if (fresh == rows) {
            return;
        }
        int address = selected().map(ModuleStatus::address).orElse(-1);
        boolean grown = !rows.isEmpty() && fresh.size() > rows.size();
        rows = fresh;
        at = snapshot.map(Snapshot::at).orElse(at);
        BusViews.resize(table, rows.size());
        table.clearAll();
        int wanted =
                Math.max(0, rows.stream().map(ModuleStatus::address).toList().indexOf(address));
        if (wanted != table.getSelectionIndex()) {
            table.select(wanted);
        }
        if (grown) {
            // On a laptop the stranger's row would lie out of sight.
            rows.stream()
                    .filter(module -> !module.inProject())
                    .findFirst()
                    .ifPresent(stranger -> table.showItem(table.getItem(rows.indexOf(stranger))));
        }
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that are being removed.
        if (index < 0 || index >= rows.size()) {
            return;
        }
        ModuleStatus module = rows.get(index);
        ModuleStatus.Counts counts = module.counts();
        BusViews.fill(
                item,
                !module.health().isAlive() || module.image().isWrong(),
                String.valueOf(module.address()),
                module.health().toString(),
                counts.lastReply().map(this::age).orElse("never"),
                counts.replies() == 0 ? "" : counts.latency().toMillis() + " ms",
                String.valueOf(counts.replies()),
                String.valueOf(counts.timeouts()),
                String.valueOf(counts.retries()),
                String.valueOf(counts.lrcErrors()),
                module.image().toString());
    }

    private String age(Instant reply) {
        Duration age = Duration.between(reply, at);
        return age.toMinutes() >= 2
                ? age.toMinutes() + " min ago"
                : String.format(Locale.ROOT, "%.1f s ago", Math.max(0, age.toMillis()) / 1e3);
    }
}
