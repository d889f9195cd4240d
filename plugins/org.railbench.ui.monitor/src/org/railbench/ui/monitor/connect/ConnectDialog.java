package org.railbench.ui.monitor.connect;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.Station;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Question;

/** Asks where the modules are and in which mode to connect. It stays open, with the reason, if that fails. */
public final class ConnectDialog extends TitleAreaDialog {

    private final StationEntry entry;
    private final Station station;
    private ConnectForm form;
    private boolean busy;

    public ConnectDialog(Shell parent, StationEntry entry, Station station) {
        super(parent);
        this.entry = entry;
        this.station = station;
        setHelpAvailable(false);
        setBlockOnOpen(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Connect");
        setTitle(LegacyActionTools.escapeMnemonics("Connect to " + station.name()));
        form = new ConnectForm(area, PortChoice.recall(entry, bus()), bus(), this::validate);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Connect");
        validate();
    }

    private Bus bus() {
        return station.infrastructure().wiring().bus();
    }

    private void validate() {
        Optional<String> problem =
                form.isSimulated() ? Optional.empty() : form.choice().problem();
        setErrorMessage(null);
        setMessage(busy ? "Connecting..." : problem.orElse(explanation()));
        getButton(IDialogConstants.OK_ID).setEnabled(!busy && problem.isEmpty());
        form.enable(!busy);
    }

    private String explanation() {
        return switch (form.choice().mode()) {
            case LISTEN -> "Listen decodes the traffic of another master, which may go on running the station.";
            case READ -> "Read is the bus's only master. As it writes nothing, the modules keep their signals at stop.";
            case CONTROL -> "Control runs the interlocking. You will be asked to confirm.";
        };
    }

    @Override
    protected void okPressed() {
        PortChoice choice = form.choice();
        setBusy(true);
        if (form.isSimulated()) {
            Setup setup = Setup.simulated(station, choice.mode());
            if (choice.mode() == Mode.CONTROL) {
                confirm(
                        setup,
                        "The interlocking of " + station.name()
                                + " will run on simulated modules. Nothing real will move.");
            } else {
                connect(setup);
            }
            return;
        }
        choice.remember(entry, bus());
        switch (choice.mode()) {
            case LISTEN -> connect(Setup.listen(station, choice.port()));
            case READ -> connect(Setup.read(station, choice.port()));
            case CONTROL ->
                Background.run(
                        "Verifying the library",
                        () -> Takeover.verify(choice, station),
                        takeover -> confirm(takeover.setup(), takeover.warning()),
                        this::fail);
        }
    }

    private void confirm(Setup setup, String warning) {
        if (isOpen()) {
            new Question("Take Control", warning, "Take Control").ask(() -> connect(setup), () -> setBusy(false));
        }
    }

    private void connect(Setup setup) {
        if (isOpen()) {
            // From here on, closing the dialog would not take it back.
            getButton(IDialogConstants.CANCEL_ID).setEnabled(false);
            CurrentConnection.get().connect(setup, problem -> problem.ifPresentOrElse(this::fail, this::close));
        }
    }

    private void fail(String why) {
        if (isOpen()) {
            setBusy(false);
            setErrorMessage(why);
        }
    }

    private void setBusy(boolean wanted) {
        busy = wanted;
        if (isOpen()) {
            getButton(IDialogConstants.CANCEL_ID).setEnabled(true);
            validate();
        }
    }

    private boolean isOpen() {
        return getShell() != null && !getShell().isDisposed();
    }
}
