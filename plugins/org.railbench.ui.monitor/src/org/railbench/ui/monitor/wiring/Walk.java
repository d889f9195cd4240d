package org.railbench.ui.monitor.wiring;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.railbench.commissioning.wiring.Check;
import org.railbench.commissioning.wiring.Progress;
import org.railbench.commissioning.wiring.WiringTest;
import org.railbench.ui.monitor.Background;

/** Leads through a wiring test's checks. Orders go to the background, one at a time. */
final class Walk implements CheckCard.Orders {
    private final CheckTable table;
    private final CheckCard card;
    private Optional<WiringTest> test = Optional.empty();
    private String problem = "";
    private boolean busy;
    private boolean disposed;

    private interface Order {
        Optional<String> give(WiringTest running) throws IOException;
    }

    Walk(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = new CheckTable(sash, () -> leave(() -> {}));
        card = new CheckCard(sash, this);
        sash.addListener(SWT.Dispose, event -> disposed = true);
    }

    /** The verdicts of a test that has ended stay in sight until the next, or until {@link #clear}. */
    void setTest(Optional<WiringTest> running) {
        test = running;
        problem = "";
        test.ifPresent(table::show);
        table.select(Optional.empty());
        goOn();
    }

    void clear() {
        table.clear();
    }

    void refresh() {
        Optional<Check> selected = table.selected();
        Optional<Progress> progress =
                test.flatMap(WiringTest::progress).filter(running -> selected.equals(Optional.of(running.check())));
        card.show(
                selected,
                progress,
                !busy && test.isPresent(),
                test.map(Walk::idleWords)
                        .orElse(
                                "The wiring test walks through every section, lamp and point. It drives one output or asks for one input at a time, and watches all the others."),
                selected.map(table::notesOf).orElse(""),
                problem);
    }

    @Override
    public void start() {
        table.selected().ifPresent(check -> order(running -> running.start(check), () -> {}));
    }

    @Override
    public void pass(String remark) {
        order(running -> running.pass(remark), this::goOn);
    }

    @Override
    public void fail(String remark) {
        table.selected()
                .ifPresent(check -> order(
                        running -> {
                            running.fail(check, remark);
                            return Optional.empty();
                        },
                        this::goOn));
    }

    @Override
    public void skip() {
        leave(this::goOn);
    }

    private void leave(Runnable then) {
        order(
                running -> {
                    running.leave();
                    return Optional.empty();
                },
                then);
    }

    /** Nothing that moves starts by itself. */
    private void goOn() {
        Optional<Check> next = test.flatMap(running -> running.nextUntested(table.selected()));
        table.select(next);
        if (next.filter(check -> !check.movesMachinery()).isPresent()) {
            start();
        }
        refresh();
    }

    private void order(Order order, Runnable then) {
        if (busy || test.isEmpty()) {
            return;
        }
        WiringTest running = test.get();
        Optional<Check> about = table.selected();
        busy = true;
        problem = "";
        refresh();
        Background.run(
                "Wiring test",
                () -> order.give(running),
                refusal -> finish(about, refusal, then),
                failure -> finish(about, Optional.of(failure), then));
    }

    private void finish(Optional<Check> about, Optional<String> refusal, Runnable then) {
        busy = false;
        if (disposed) {
            return;
        }
        problem = refusal.orElse("");
        test.ifPresent(table::show);
        if (!about.equals(table.selected())) {
            // Another check was selected meanwhile, so no output may stay driven for this one.
            leave(() -> {});
        } else if (refusal.isEmpty()) {
            then.run();
        }
        refresh();
    }

    private static String idleWords(WiringTest running) {
        return running.record().untested() == 0
                ? "Every check has a verdict. Select one to repeat it, or end the test to get the report."
                : "Select a check.";
    }
}
