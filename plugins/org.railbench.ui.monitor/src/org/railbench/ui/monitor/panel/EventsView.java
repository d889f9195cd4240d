package org.railbench.ui.monitor.panel;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.state.Notice;
import org.railbench.dsl.StepLines;
import org.railbench.simulator.scenario.Action;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;

/** What has happened, newest first, and a line for typing the commands that {@code railbench run} takes. */
public final class EventsView extends ViewPart {

    public static final String ID = "org.railbench.ui.monitor.events";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.S").withZone(ZoneId.systemDefault());

    private Table table;
    private Text line;
    private Label answer;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Controls.row(parent, 1);
        line = new Text(row, SWT.BORDER);
        line.setMessage("Type a command, such as: request L-L1");
        line.addListener(SWT.DefaultSelection, event -> enter());
        answer = new Label(row, SWT.WRAP);
        Stream.of(line, answer)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT)::applyTo);
        table = Controls.table(parent, SWT.VIRTUAL, List.of("Time", "Event"), 100);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        Journal.get().watch(parent, this::refresh);
        CurrentConnection.get()
                .watch(
                        parent,
                        () -> line.setEnabled(
                                CurrentConnection.get().connection().isPresent()));
        refresh();
    }

    @Override
    public void setFocus() {
        if (!line.setFocus()) {
            table.setFocus();
        }
    }

    private void refresh() {
        table.setItemCount(Journal.get().size());
        table.clearAll();
    }

    private static void fill(TableItem item, int index) {
        Journal.get().newest(index).ifPresent(notice -> {
            item.setText(new String[] {TIME.format(notice.at()), notice.text()});
            item.setFont(
                    notice.kind() == Notice.Kind.EVENT
                            ? null
                            : JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        });
    }

    private void enter() {
        String typed = line.getText();
        Operator.current(this::say)
                .ifPresent(operator -> Background.run(
                        "Reading a command",
                        () -> new StepLines(operator.connection().station()).read(typed),
                        actions -> carryOut(actions, operator),
                        why -> say(Optional.of(why))));
        line.selectAll();
    }

    private void carryOut(List<Action> actions, Operator operator) {
        Action action = actions.size() == 1 ? actions.get(0) : null;
        if (action instanceof Action.Operate operate) {
            operator.give(operate.command());
        } else if (action instanceof Action.Stage stage) {
            operator.stage(stage.deed(), stage.subject(), stage.value());
        } else {
            say(Optional.of("Type one command, train step or fault. Waiting and expecting are for scenarios."));
        }
    }

    private void say(Optional<String> problem) {
        if (!answer.isDisposed()) {
            answer.setText(Choices.label(problem.orElse("Accepted.")));
            answer.requestLayout();
        }
    }
}
