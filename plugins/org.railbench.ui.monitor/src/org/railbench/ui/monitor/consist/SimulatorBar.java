package org.railbench.ui.monitor.consist;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.railbench.cegnet.simulation.Events;
import org.railbench.cegnet.simulation.Joint;
import org.railbench.cegnet.status.CarStatus;

/** The simulator's events: buttons for the common ones, on the selected car, and a field for all. */
final class SimulatorBar {
    private final Bar bar;
    private final Button fail;
    private final Button uncouple;
    private SimulatorSource source;
    private CarStatus car;
    private Joint behind;

    SimulatorBar(Composite parent) {
        bar = new Bar(parent);
        bar.button("Use Cab", "Change to the selected car's cab", () -> onCar("cab"));
        fail = bar.button(
                "Fail Unit",
                "Let the selected car's unit die and be bypassed, or start again",
                () -> onCar(car.state().isPresent() ? "fail" : "recover"));
        uncouple = bar.button(
                "Uncouple",
                "Uncouple, or join again, behind the selected car",
                () -> onCar(behind == Joint.COUPLED ? "uncouple" : "join"));
        bar.button("Couple", "Couple a new car at the rear", () -> source.happen(List.of("couple")));
        bar.button(
                "Couple Reversed",
                "Couple a new car at the rear, the other way round",
                () -> source.happen(List.of("couple", "reversed")));
        bar.button(
                "Form Anew",
                "Let the selected car's computer cancel the consist, so that it is formed again",
                () -> onCar("cancel"));
        Text typed = bar.add(row -> new Text(row, SWT.BORDER), true);
        typed.setMessage("Another event, such as: lose QMsg 3");
        typed.setToolTipText(String.join("\n", Events.FORMS));
        typed.addListener(SWT.DefaultSelection, event -> {
            if (!typed.getText().isBlank()) {
                source.happen(Events.words(typed.getText()));
                typed.selectAll();
            }
        });
    }

    /** Hides the bar if the source is no simulator. */
    void show(Source shown, Scene scene, int selected) {
        boolean simulating = shown instanceof SimulatorSource && !scene.cars().isEmpty();
        bar.reveal(simulating);
        if (simulating) {
            source = (SimulatorSource) shown;
            car = scene.cars().get(selected);
            behind = scene.behind(selected);
            boolean last = selected == scene.cars().size() - 1;
            Bar.relabel(fail, car.state().isPresent() ? "Fail Unit" : "Recover Unit");
            Bar.relabel(uncouple, last || behind == Joint.COUPLED ? "Uncouple" : "Join");
            uncouple.setEnabled(!last);
        }
    }

    private void onCar(String verb) {
        source.happen(List.of(verb, car.name()));
    }
}
