package org.railbench.ui.monitor.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.state.InterlockingState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.RouteState;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;

/** The queue and the set routes, with why each waits. */
public final class QueueView extends ViewPart {

    public static final String ID = "org.railbench.ui.monitor.queue";

    /** @param place in the queue, from 1; 0 for a set route */
    private record Row(int place, InterlockingState.RouteStatus status) {

        boolean isSameAs(Row other) {
            return status.id().equals(other.status.id()) && place > 0 == other.place > 0;
        }
    }

    private final CurrentConnection current = CurrentConnection.get();
    private List<Row> rows = List.of();
    private Optional<String> refusal = Optional.empty();
    private Table table;
    private Label detail;
    private Button cancel;
    private Button again;
    private Button release;
    private Button clear;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Controls.row(parent, 4);
        cancel = Controls.button(
                row,
                "Cancel",
                "Take the request out of the queue, or cancel the set route",
                () -> give(Command.CancelRoute::new));
        again = Controls.button(
                row,
                "Request Again",
                "Clear a signal that has dropped, or try a point again",
                () -> give(Command.RequestRoute::new));
        release = Controls.button(
                row,
                "Emergency Release...",
                "Release the route, whatever stands on it",
                () -> give(Command.EmergencyRelease::new));
        clear = Controls.button(
                row,
                "Clear Queue",
                "Take every request out of the queue",
                () -> operator().ifPresent(operator -> operator.give(new Command.ClearQueue())));
        table = Controls.table(parent, SWT.NONE, List.of("Route", "State", "Why it waits"), 100, 100);
        table.addListener(SWT.Selection, event -> say(Optional.empty()));
        detail = new Label(Controls.row(parent, 1), SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(detail);
        current.watch(parent, this::refresh);
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    private Optional<Operator> operator() {
        return Operator.current(this::say).filter(Operator::isInControl);
    }

    private Optional<Row> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
    }

    private void give(Function<String, Command> command) {
        selected()
                .ifPresent(row -> operator()
                        .ifPresent(operator ->
                                operator.give(command.apply(row.status().id()))));
    }

    private void say(Optional<String> words) {
        refusal = words;
        if (!table.isDisposed()) {
            showDetail();
        }
    }

    private void refresh() {
        List<Row> fresh = new ArrayList<>();
        current.snapshot().flatMap(Snapshot::interlocking).ifPresent(running -> {
            running.queue().forEach(status -> fresh.add(new Row(fresh.size() + 1, status)));
            running.routes().forEach(status -> fresh.add(new Row(0, status)));
        });
        if (!fresh.equals(rows)) {
            // The selection goes with its route, or a button would act on whatever has moved up into its place.
            Optional<Row> selected = selected();
            rows = fresh;
            refusal = Optional.empty();
            table.deselectAll();
            table.setItemCount(rows.size());
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                String state = row.status().state() + (row.place() > 0 ? " " + row.place() : "");
                table.getItem(index).setText(new String[] {
                    row.status().id(), state, row.status().why().orElse("")
                });
                if (selected.filter(row::isSameAs).isPresent()) {
                    table.select(index);
                }
            }
        }
        showDetail();
    }

    private void showDetail() {
        boolean inControl = operator().isPresent();
        Optional<RouteState> state =
                selected().filter(row -> inControl).map(row -> row.status().state());
        cancel.setEnabled(state.isPresent());
        again.setEnabled(state.filter(Set.of(RouteState.DROPPED, RouteState.SETTING)::contains)
                .isPresent());
        release.setEnabled(state.filter(present -> present != RouteState.QUEUED).isPresent());
        clear.setEnabled(inControl && rows.stream().anyMatch(row -> row.place() > 0));
        String words = Choices.label(refusal.or(() -> selected()
                        .flatMap(row ->
                                row.status().why().map(why -> row.status().id() + ": " + why + ".")))
                .orElseGet(this::summary));
        if (!words.equals(detail.getText())) {
            detail.setText(words);
            detail.requestLayout();
        }
    }

    private String summary() {
        return current.snapshot()
                .flatMap(Snapshot::interlocking)
                .map(running -> running.queue().size() + " in the queue, "
                        + running.routes().size() + " set.")
                .orElse("Routes are known only while the interlocking runs here, in Control.");
    }
}
