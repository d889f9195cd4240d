package org.railbench.ui.monitor.modules;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.BusScan;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.model.diagnostics.Wording;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;

/** Each module's health and image, the registers of the selected one, and the bus scan. */
public final class ModulesView extends ViewPart {
    public static final String ID = "org.railbench.ui.monitor.modules";

    private static final int REFRESH_MILLIS = 300;

    /** In a narrower view the registers go under the modules. */
    private static final int SIDE_BY_SIDE = 1350;

    private final CurrentConnection current = CurrentConnection.get();
    private Optional<BusScan> scan = Optional.empty();
    private HealthTable modules;
    private RegisterTable registers;
    private Button scanButton;
    private Label status;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Controls.row(parent, 2);
        scanButton = Controls.button(
                row,
                "Scan the Bus",
                "Ask all 247 addresses, for modules that are missing or not in the project",
                this::toggleScan);
        status = BusViews.words(row);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        modules = new HealthTable(sash, this::refresh);
        registers = new RegisterTable(sash);
        sash.addListener(SWT.Resize, event -> {
            int orientation = sash.getSize().x < SIDE_BY_SIDE ? SWT.VERTICAL : SWT.HORIZONTAL;
            if (orientation != sash.getOrientation()) {
                sash.setOrientation(orientation);
                sash.setWeights(orientation == SWT.VERTICAL ? 1 : 3, orientation == SWT.VERTICAL ? 1 : 2);
            }
        });
        current.watch(parent, new CurrentConnection.Listener() {
            @Override
            public void feedChanged() {
                scan = Optional.empty();
                refresh();
            }
        });
        parent.addListener(SWT.Dispose, event -> scan.ifPresent(BusScan::cancel));
        BusViews.whileVisible(parent, REFRESH_MILLIS, this::refresh);
    }

    @Override
    public void setFocus() {
        refresh();
        modules.setFocus();
    }

    private void toggleScan() {
        if (isScanning()) {
            scan.ifPresent(BusScan::cancel);
        } else {
            scan = current.connection().map(Connection::scan);
        }
        refresh();
    }

    private boolean isScanning() {
        return scan.filter(running -> !running.outcome().isDone()).isPresent();
    }

    private void refresh() {
        Optional<Snapshot> snapshot = current.snapshot();
        modules.show(snapshot);
        registers.show(modules.selected());
        scanButton.setEnabled(current.connection()
                        .filter(connection -> connection.setup().mode() != Mode.LISTEN)
                        .isPresent()
                && snapshot.filter(present -> present.link() != Snapshot.Link.CLOSED
                                && !present.modules().isEmpty())
                        .isPresent());
        BusViews.say(scanButton, isScanning() ? "Cancel the Scan" : "Scan the Bus");
        BusViews.say(
                status,
                snapshot.map(this::summary).orElse("Not connected.")
                        + scan.map(this::scanWords).orElse(""));
    }

    private String summary(Snapshot snapshot) {
        List<ModuleStatus> expected =
                snapshot.modules().stream().filter(ModuleStatus::inProject).toList();
        if (expected.isEmpty()) {
            return current.connection().isPresent()
                    ? "The station has no modules."
                    : "This part of the recording holds no frames.";
        }
        long wrong =
                expected.stream().filter(module -> module.image().isWrong()).count();
        return "%d of %s answering."
                        .formatted(
                                expected.stream()
                                        .filter(module -> module.health().isAlive())
                                        .count(),
                                Wording.count(expected.size(), "module"))
                + (wrong == 0 ? "" : " Wrong image in " + wrong + ".");
    }

    private String scanWords(BusScan started) {
        return isScanning()
                ? " Scanning: %d of %d addresses asked.".formatted(started.progress(), BusScan.ADDRESSES)
                : " " + started.outcome().join().orElseGet(() -> "Scan: " + started.summary());
    }
}
