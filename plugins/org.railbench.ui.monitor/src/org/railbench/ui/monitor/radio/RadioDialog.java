package org.railbench.ui.monitor.radio;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.railbench.model.diagnostics.Wording;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.trace.SharedTrace;

/** Chooses a radio bus, and whether its traffic comes from a simulation or from a port. */
final class RadioDialog extends TitleAreaDialog {
    static final String TITLE = "Trace Radio Traffic";

    private static final String TRACE_VIEW = "org.railbench.ui.monitor.trace";
    private static final int LIST_WIDTH = 420;
    private static final int MESSAGE_LINES = 8;
    private static final int DEVICE_LINES = 4;

    private final IWorkbenchPage page;
    private final RadioChoices choices;
    private Combo buses;
    private Button simulated;
    private Table messages;
    private Table devices;
    private Combo port;

    RadioDialog(IWorkbenchPage page, RadioChoices choices) {
        super(page.getWorkbenchWindow().getShell());
        this.page = page;
        this.choices = choices;
        setBlockOnOpen(false);
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    public void create() {
        super.create();
        getShell().setText(TITLE);
        setTitle("Radio traffic in the bus trace");
        getButton(IDialogConstants.OK_ID).setText("Start");
        showBus();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        buses = combo(form, "&Bus:", List.copyOf(choices.buses().keySet()), SWT.READ_ONLY);
        buses.select(0);
        buses.addListener(SWT.Selection, event -> showBus());
        simulated = option(form, "&Simulate an exchange");
        simulated.setSelection(true);
        messages = checklist(form, "&Messages to send:", MESSAGE_LINES);
        devices = checklist(form, "&Devices on the bus:", DEVICE_LINES);
        Button listening = option(form, "&Listen on a serial port, without sending");
        listening.addListener(SWT.Selection, event -> simulated.setSelection(!listening.getSelection()));
        Stream.of(simulated, listening).forEach(option -> option.addListener(SWT.Selection, event -> validate()));
        port = combo(form, "&Port:", choices.ports(), SWT.DROP_DOWN);
        port.addListener(SWT.Modify, event -> validate());
        return area;
    }

    private static Combo combo(Composite form, String label, List<String> items, int style) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, style);
        combo.setItems(items.toArray(String[]::new));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(LIST_WIDTH, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    private static Button option(Composite form, String label) {
        Button button = new Button(form, SWT.RADIO);
        button.setText(label);
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(button);
        return button;
    }

    private Table checklist(Composite form, String text, int lines) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Table table = new Table(form, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(LIST_WIDTH, convertHeightInCharsToPixels(lines))
                .applyTo(table);
        table.addListener(SWT.Selection, event -> validate());
        return table;
    }

    private RadioBus bus() {
        return choices.buses().get(buses.getText());
    }

    private void showBus() {
        fill(
                messages,
                bus().messages(),
                message -> message.name() + ", from " + message.sender().name() + " to "
                        + message.receiver().name());
        fill(devices, bus().devices(), device -> device.name() + ", back-off " + device.backOff());
        bus().settings().port().ifPresent(port::setText);
        validate();
    }

    private static <T> void fill(Table table, List<T> items, Function<T, String> label) {
        table.removeAll();
        for (T item : items) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setText(label.apply(item));
            row.setChecked(true);
        }
    }

    private static <T> Stream<T> rows(Table table, List<T> items, boolean checked) {
        return IntStream.range(0, items.size())
                .filter(row -> table.getItem(row).getChecked() == checked)
                .mapToObj(items::get);
    }

    private Set<Device> absent() {
        return rows(devices, bus().devices(), false).collect(Collectors.toSet());
    }

    private List<Message> toSend() {
        Set<Device> absent = absent();
        return rows(messages, bus().messages(), true)
                .filter(message -> !absent.contains(message.sender()))
                .toList();
    }

    private void validate() {
        boolean simulating = simulated.getSelection();
        messages.setEnabled(simulating);
        devices.setEnabled(simulating);
        port.setEnabled(!simulating);
        boolean complete = simulating ? !toSend().isEmpty() : !port.getText().isBlank();
        getButton(IDialogConstants.OK_ID).setEnabled(complete);
        setErrorMessage(null);
        if (!complete) {
            setMessage(
                    simulating ? "Tick a message whose sender is on the bus." : "Choose or type the port.",
                    IMessageProvider.INFORMATION);
        } else if (!choices.faulty().isEmpty()) {
            setMessage(
                    "A bus may be missing, because of errors in " + Wording.and(choices.faulty()) + ".",
                    IMessageProvider.WARNING);
        } else {
            setMessage(
                    simulating
                            ? "All devices start in the same slot, so two senders collide."
                            : "Frames are named until you choose Stop Radio Traffic.");
        }
    }

    @Override
    protected void okPressed() {
        RadioLines lines = new RadioLines(bus(), SharedTrace.get());
        boolean simulating = simulated.getSelection();
        List<Message> sent = toSend();
        Set<Device> absent = absent();
        String device = port.getText().strip();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        Background.run(
                "Starting the radio traffic",
                () -> {
                    if (simulating) {
                        RadioFeed.get().simulate(lines, sent, absent);
                    } else {
                        RadioFeed.get().listen(lines, device);
                    }
                    return lines;
                },
                started -> showTrace(),
                this::refuse);
    }

    private void refuse(String why) {
        if (!port.isDisposed()) {
            validate();
            setErrorMessage(why);
        }
    }

    private void showTrace() {
        if (port.isDisposed()) {
            // Cancelled while the port was being opened.
            RadioFeed.get().requestStop();
            return;
        }
        close();
        try {
            page.showView(TRACE_VIEW);
        } catch (PartInitException failure) {
            ILog.get().log(failure.getStatus());
        }
    }
}
