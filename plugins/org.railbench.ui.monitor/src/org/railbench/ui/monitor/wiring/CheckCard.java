package org.railbench.ui.monitor.wiring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.commissioning.wiring.Check;
import org.railbench.commissioning.wiring.Progress;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Wording;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.modules.BusViews;

/** The selected check: what to do now, what the modules read, and the buttons for the verdict. */
final class CheckCard {
    /** What the buttons do. */
    interface Orders {
        void start();

        void pass(String remark);

        void fail(String remark);

        void skip();
    }

    private final Label title;
    private final Label prompt;
    private final Label reads;
    private final Label finding;
    private final Text remark;
    private final Button start;
    private final Button pass;
    private final Button fail;
    private final Button skip;
    private Optional<Check> shown = Optional.empty();

    CheckCard(Composite parent, Orders orders) {
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(8, 2).applyTo(card);
        title = BusViews.words(card);
        prompt = BusViews.words(card);
        prompt.setFont(BusViews.bold());
        reads = BusViews.words(card);
        finding = BusViews.words(card);
        finding.setFont(BusViews.bold());
        finding.setForeground(BusViews.alarm(finding));
        // The buttons stay where they are, however long the words above them.
        GridDataFactory.fillDefaults().grab(true, true).hint(120, SWT.DEFAULT).applyTo(finding);
        remark = new Text(card, SWT.BORDER);
        remark.setMessage("Remark");
        remark.setTextLimit(1000);
        GridDataFactory.fillDefaults().applyTo(remark);
        Composite row = Controls.row(card, 4);
        start = Controls.button(row, "Repeat", "Drive the output, and watch every input", orders::start);
        pass = Controls.button(
                row,
                "Pass",
                "Possible once the modules have shown what the check needs",
                () -> orders.pass(remark.getText()));
        fail = Controls.button(row, "Fail", "Record a failure, with the remark", () -> orders.fail(remark.getText()));
        skip = Controls.button(row, "Skip", "Leave it for later", orders::skip);
        // All as wide as the longest label, so that Pass never slides to where Fail was.
        int width = start.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        Stream.of(start, pass, fail, skip).forEach(GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT)::applyTo);
    }

    void clearRemark() {
        remark.setText("");
    }

    /**
     * @param idle what to say if no check is selected
     * @param earlier the finding and remark of the check's last verdict
     * @param problem why the last order was not carried out; empty if it was
     */
    void show(
            Optional<Check> check,
            Optional<Progress> progress,
            boolean ready,
            String idle,
            String earlier,
            String problem) {
        if (!check.equals(shown)) {
            shown = check;
            clearRemark();
        }
        BusViews.say(
                title,
                check.map(present -> present.title() + " (" + present.terminals() + ")")
                        .orElse(idle));
        BusViews.say(
                prompt,
                progress.map(Progress::prompt)
                        .or(() -> check.map(CheckCard::beforeStart))
                        .orElse(""));
        BusViews.say(
                reads, progress.map(running -> registerWords(running.reads())).orElse(""));
        BusViews.say(
                finding,
                (progress.map(running -> running.finding().orElse("")).orElse(earlier) + " " + problem).strip());
        BusViews.say(start, progress.isPresent() ? "Repeat" : "Start");
        remark.setEnabled(check.isPresent());
        Stream.of(start, fail, skip).forEach(button -> button.setEnabled(ready && check.isPresent()));
        pass.setEnabled(ready && progress.filter(Progress::mayPass).isPresent());
    }

    /** An output register only repeats its command, which must not pass for a sight of the equipment. */
    private static String registerWords(List<RegisterValue> values) {
        List<RegisterValue> inputs = values.stream()
                .filter(value -> value.register().direction() == Register.Direction.READ)
                .toList();
        List<RegisterValue> outputs =
                values.stream().filter(value -> !inputs.contains(value)).toList();
        String commanded = outputs.isEmpty() ? "" : "Commanded: " + Wording.commas(outputs) + ". ";
        return commanded
                + (inputs.isEmpty()
                        ? "No input confirms it, so someone must look."
                        : "Reads now: " + Wording.commas(inputs) + ".");
    }

    private static String beforeStart(Check check) {
        return check.movesMachinery()
                ? "It will move. See that everyone stands clear, then press Start."
                : "Press Start.";
    }
}
