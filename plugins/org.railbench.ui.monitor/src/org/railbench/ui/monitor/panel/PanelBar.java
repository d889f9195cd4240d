package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.railbench.commissioning.state.SimulationState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Icons;
import org.railbench.ui.monitor.LiveCommands;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.StationEntry;
import org.railbench.ui.monitor.drawing.PanelCanvas;
import org.railbench.ui.monitor.scenario.Player;

/** The row above the panel: the station, connecting, a simulation's clock, and the zoom. */
final class PanelBar {

    private static final List<Integer> SPEEDS = List.of(1, 2, 5, 10, 20, 50);

    private final CurrentConnection current = CurrentConnection.get();
    private final Catalogue catalogue = Catalogue.get();
    private final Combo station;
    private final Button disconnect;
    private final Button pause;
    private final Combo speed;
    private double shownSpeed;

    private PanelBar(Composite parent, IWorkbenchPage page, Supplier<PanelCanvas> canvas) {
        Composite row = Controls.row(parent, 10);
        station = new Combo(row, SWT.READ_ONLY);
        station.setToolTipText("The station to connect to");
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(station);
        station.addListener(
                SWT.Selection, event -> catalogue.choose(catalogue.stations().get(station.getSelectionIndex())));
        Button connect =
                Controls.button(row, "Connect...", "Choose a port and a mode", () -> LiveCommands.connect(page));
        connect.setImage(Icons.of("connect", connect));
        disconnect = Controls.button(row, "Disconnect", null, current::disconnect);
        disconnect.setImage(Icons.of("disconnect", disconnect));
        pause = Controls.button(row, "Pause", "Stop the simulation's clock, or let it go on", this::togglePause);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).indent(16, 0).applyTo(pause);
        speed = new Combo(row, SWT.READ_ONLY);
        speed.setToolTipText("How fast the simulation runs");
        speed.setItems(SPEEDS.stream().map(factor -> "Speed ×" + factor).toArray(String[]::new));
        speed.addListener(
                SWT.Selection,
                event -> current.connection()
                        .ifPresent(connection -> connection.setSpeed(SPEEDS.get(speed.getSelectionIndex()))));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(new Label(row, SWT.NONE));
        Controls.button(row, " − ", "Zoom out (-)", () -> canvas.get().zoom(-1));
        Controls.button(row, " + ", "Zoom in (+)", () -> canvas.get().zoom(1));
        Controls.button(
                row, "Fit", "Show the whole station (0)", () -> canvas.get().fit());
        catalogue.watch(row, this::offerStations);
        current.watch(row, this::refresh);
        Player.get().watch(row, this::refresh);
        offerStations();
    }

    static PanelBar create(Composite parent, IWorkbenchPage page, Supplier<PanelCanvas> canvas) {
        return new PanelBar(parent, page, canvas);
    }

    /** Whether a simulation's time stands still. A scenario's step runs although the simulation is paused. */
    static boolean isClockStopped() {
        return !Player.get().isRunning()
                && CurrentConnection.get()
                        .snapshot()
                        .flatMap(Snapshot::simulation)
                        .filter(SimulationState::paused)
                        .isPresent();
    }

    private void offerStations() {
        List<StationEntry> stations = catalogue.stations();
        Controls.offer(
                station,
                stations.stream().map(StationEntry::label).toList(),
                catalogue.chosen().map(stations::indexOf).orElse(-1));
    }

    private void togglePause() {
        if (Player.get().isRunning()) {
            Player.get().halt();
        } else if (isClockStopped() && Player.get().phase() == Player.Phase.HALTED) {
            Player.get().resume();
        } else {
            current.connection().ifPresent(connection -> connection.setPaused(!isClockStopped()));
        }
    }

    private void refresh() {
        Optional<SimulationState> simulation = current.snapshot().flatMap(Snapshot::simulation);
        disconnect.setEnabled(current.feed().isPresent());
        if (pause.getVisible() != simulation.isPresent()) {
            pause.setVisible(simulation.isPresent());
            speed.setVisible(simulation.isPresent());
        }
        String word = isClockStopped() ? "Resume" : "Pause";
        if (!word.equals(pause.getText())) {
            pause.setText(word);
        }
        simulation
                .map(SimulationState::speed)
                .filter(factor -> factor != shownSpeed)
                .ifPresent(factor -> {
                    shownSpeed = factor;
                    speed.select(SPEEDS.indexOf(factor.intValue()));
                });
    }
}
