package org.railbench.ui.monitor.connect;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.railbench.commissioning.Mode;
import org.railbench.fieldbus.SerialPorts;
import org.railbench.interlocking.Bus;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.Controls;

/** The fields of the Connect dialog. */
final class ConnectForm {

    private static final int FIELD_WIDTH = 400;
    private static final int MOST_DESCRIBED = 5;

    private final Composite form;
    private final Runnable onChange;
    private final Button simulated;
    private final Combo device;
    private final Combo baud;
    private final Combo framing;
    private final Label found;
    private final Map<Mode, Button> modes = new EnumMap<>(Mode.class);
    private final Text library;
    private final Text certificates;
    private final Text log;
    private final List<Control> forPort = new ArrayList<>();
    private final List<Control> forControl = new ArrayList<>();

    ConnectForm(Composite parent, PortChoice usual, Bus bus, Runnable onChange) {
        this.onChange = onChange;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        Composite places = group("Modules:", 2);
        radio(places, "On a serial &port", true);
        simulated = radio(places, "&Simulated", false);
        int first = form.getChildren().length;
        device = combo("P&ort:", usual.device());
        Controls.button(form, "Re&fresh", "Look for ports again", this::listPorts);
        new Label(form, SWT.NONE).setText("Found:");
        found = new Label(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(found);
        baud = combo("Spee&d:", usual.baud(), "1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200");
        new Label(form, SWT.NONE).setText("file: " + bus.baud());
        framing = combo("Fr&aming:", usual.framing(), "8N1", "8E1", "8O1", "8N2", "7E1", "7O1", "7N2");
        new Label(form, SWT.NONE).setText("file: " + bus.framing());
        forPort.addAll(childrenFrom(first));
        Composite choices = group("Mode:", 1);
        for (Mode mode : Mode.values()) {
            modes.put(mode, radio(choices, "&" + mode + ": " + mode.promise(), mode == usual.mode()));
        }
        first = form.getChildren().length;
        library = path("Li&brary:", usual.library(), SWT.SINGLE, SWT.OPEN);
        certificates = path("&Trusted certificates:", usual.certificates(), SWT.MULTI | SWT.V_SCROLL, SWT.OPEN);
        ((GridData) certificates.getLayoutData()).heightHint = 48;
        certificates.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        log = path("Traffic lo&g:", usual.log(), SWT.SINGLE, SWT.SAVE);
        forControl.addAll(childrenFrom(first));
        listPorts();
    }

    boolean isSimulated() {
        return simulated.getSelection();
    }

    PortChoice choice() {
        return new PortChoice(
                device.getText().strip(),
                baud.getText().strip(),
                framing.getText().strip().toUpperCase(Locale.ROOT),
                Stream.of(Mode.values())
                        .filter(mode -> modes.get(mode).getSelection())
                        .findFirst()
                        .orElse(Mode.READ),
                library.getText().strip(),
                certificates.getText(),
                log.getText().strip());
    }

    /** Greys out what does not count, and everything while the dialog is busy. */
    void enable(boolean enabled) {
        form.setEnabled(enabled);
        forPort.forEach(control -> control.setEnabled(!isSimulated()));
        forControl.forEach(control -> control.setEnabled(!isSimulated() && choice().mode() == Mode.CONTROL));
    }

    private void listPorts() {
        found.setText("Looking for ports...");
        Background.run("Looking for ports", SerialPorts::list, this::offer, why -> offer(List.of()));
    }

    private void offer(List<SerialPorts.Found> ports) {
        if (form.isDisposed()) {
            return;
        }
        String typed = device.getText();
        device.setItems(ports.stream().map(SerialPorts.Found::device).toArray(String[]::new));
        // None is chosen for the user: the only port may be a built-in one with something else on it.
        device.setText(typed);
        found.setText(
                ports.isEmpty()
                        ? "None. Plug the adapter in, or type a port."
                        : LegacyActionTools.escapeMnemonics(ports.stream()
                                .limit(MOST_DESCRIBED)
                                .map(port -> port.device() + ": " + port.description())
                                .collect(Collectors.joining("\n"))));
        found.requestLayout();
        Shell shell = form.getShell();
        shell.setSize(
                shell.getSize().x, Math.max(shell.getSize().y, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
    }

    private List<Control> childrenFrom(int first) {
        return Stream.of(form.getChildren()).skip(first).toList();
    }

    private Composite group(String label, int columns) {
        Label caption = new Label(form, SWT.NONE);
        caption.setText(label);
        GridDataFactory.fillDefaults().indent(0, 10).applyTo(caption);
        Composite group = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(0, 8).applyTo(group);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(group);
        return group;
    }

    private Button radio(Composite group, String label, boolean selected) {
        Button radio = new Button(group, SWT.RADIO);
        radio.setText(label);
        radio.setSelection(selected);
        radio.addListener(SWT.Selection, event -> onChange.run());
        return radio;
    }

    private Combo combo(String label, String value, String... items) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.DROP_DOWN);
        combo.setItems(items);
        combo.setText(value);
        return field(combo);
    }

    private Text path(String label, String value, int style, int browsing) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER | style);
        text.setText(value);
        Controls.button(
                form,
                "Browse...",
                null,
                () -> browse(text, browsing)
                        .ifPresent(file -> text.setText(
                                style == SWT.SINGLE ? file : (text.getText().strip() + "\n" + file).strip())));
        return field(text);
    }

    private Optional<String> browse(Text field, int style) {
        FileDialog dialog = new FileDialog(form.getShell(), style);
        Stream.of(field, log)
                .flatMap(text -> text.getText().lines())
                .flatMap(path -> Stream.ofNullable(new File(path.strip()).getParent()))
                .findFirst()
                .ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open());
    }

    private <T extends Control> T field(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        control.addListener(SWT.Modify, event -> onChange.run());
        return control;
    }
}
