package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.drawing.PanelCanvas;

/** What the mouse does on the panel, and the line of help that goes with it. */
final class PanelMouse {

    private static final int LEFT = 1;
    private static final int MIDDLE = 2;

    private final PanelCanvas canvas;
    private final Consumer<Optional<String>> outcome;
    private final Runnable onHint;
    private final Menu menu;
    private final Menu variants;
    private Optional<RoutePicker> picker = Optional.empty();
    private Optional<Key> pointedAt = Optional.empty();
    private Optional<Key> menuSubject = Optional.empty();

    /** @param outcome hears why a thing was not done, and nothing when the next click comes */
    PanelMouse(PanelCanvas canvas, Consumer<Optional<String>> outcome, Runnable onHint) {
        this.canvas = canvas;
        this.outcome = outcome;
        this.onHint = onHint;
        menu = new Menu(canvas);
        variants = new Menu(canvas);
        canvas.setMenu(menu);
        canvas.addListener(SWT.MouseUp, this::click);
        canvas.addListener(SWT.MouseMove, event -> pointAt(canvas.keyAt(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, event -> pointAt(Optional.empty()));
        canvas.addListener(SWT.MenuDetect, this::fillMenu);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                forgetStart();
            }
        });
    }

    /** Forgets all that belongs to the picture or connection before. */
    void reset() {
        picker = canvas.picture().map(picture -> new RoutePicker(picture.station(), picture.plan()));
        pointedAt = Optional.empty();
        menuSubject = Optional.empty();
        menu.setVisible(false);
        variants.setVisible(false);
        forgetStart();
    }

    /** An open menu tells a state too, and must not freeze on it. */
    void refreshMenu() {
        if (menu.getVisible()) {
            List<String> words = menuSubject.map(this::stateOf).orElse(List.of());
            for (int line = 0; line < words.size(); line++) {
                menu.getItem(line).setText(Choices.label(words.get(line)));
            }
        }
    }

    /** What to click next, or the state of what the pointer is on. */
    Optional<String> hint() {
        return picker.flatMap(picking -> picking.start()
                        .map(start -> "A %s route from %s: click its end (%s). Escape cancels."
                                .formatted(
                                        picking.kind(),
                                        start.name(),
                                        picking.ends().stream().map(Key::name).collect(Collectors.joining(", ")))))
                .or(() -> pointedAt.map(key -> String.join(". ", stateOf(key))).filter(words -> !words.isEmpty()));
    }

    private List<String> stateOf(Key key) {
        return CurrentConnection.get()
                .snapshot()
                .flatMap(snapshot -> canvas.picture().map(picture -> new StateWords(picture.plan(), snapshot).of(key)))
                .orElse(List.of());
    }

    /** That a command was done is no reason to take away the alert that it raised. */
    private Optional<Operator> operator() {
        return Operator.current(refusal -> refusal.ifPresent(why -> outcome.accept(refusal)));
    }

    private void pointAt(Optional<Key> key) {
        if (!key.equals(pointedAt)) {
            pointedAt = key;
            onHint.run();
        }
    }

    private void click(Event event) {
        if (event.button != LEFT && event.button != MIDDLE || canvas.wasDragged()) {
            return;
        }
        // A laptop has no middle button.
        boolean shunt = event.button == MIDDLE || (event.stateMask & SWT.SHIFT) != 0;
        Optional<Key> key = canvas.keyAt(event.x, event.y);
        Optional<Operator> operator = operator().filter(Operator::isInControl);
        outcome.accept(Optional.empty());
        if (key.isPresent() && operator.isPresent() && picker.isPresent()) {
            pick(key.get(), shunt ? RouteKind.SHUNT : RouteKind.TRAIN, picker.get(), operator.get());
        } else {
            forgetStart();
            key.filter(clicked -> clicked.kind() == ElementKind.SIGNAL)
                    .ifPresent(signal -> outcome.accept(Optional.of("Setting a route needs Control.")));
        }
    }

    private void pick(Key key, RouteKind kind, RoutePicker picking, Operator operator) {
        Optional<Key> start = picking.start();
        List<Route> routes = picking.endingAt(key);
        if (start.isEmpty()) {
            if (!picking.begin(key, kind) && key.kind() == ElementKind.SIGNAL) {
                outcome.accept(Optional.of("No " + kind + " route starts at " + key.name() + "."));
            }
            markChoices();
            return;
        }
        if (routes.size() == 1) {
            operator.give(new Command.RequestRoute(routes.get(0).id()));
        } else if (routes.size() > 1) {
            Choices choices = Choices.emptied(variants);
            routes.forEach(route -> choices.add(
                    route.id() + " via " + String.join(", ", route.sections()),
                    () -> operator.give(new Command.RequestRoute(route.id()))));
            variants.setVisible(true);
        } else if (!start.get().equals(key)) {
            outcome.accept(Optional.of("The table has no " + picking.kind() + " route from "
                    + start.get().name() + " to " + key.name() + "."));
        }
        forgetStart();
    }

    private void forgetStart() {
        picker.ifPresent(RoutePicker::forget);
        markChoices();
    }

    private void markChoices() {
        picker.ifPresent(picking -> canvas.markChoices(picking.start(), picking.ends()));
        onHint.run();
    }

    private void fillMenu(Event event) {
        outcome.accept(Optional.empty());
        forgetStart();
        Point at = canvas.toControl(event.x, event.y);
        menuSubject = canvas.keyAt(at.x, at.y);
        Choices choices = Choices.emptied(menu);
        menuSubject.ifPresent(key -> stateOf(key).forEach(choices::say));
        canvas.picture()
                .ifPresent(picture -> operator().ifPresent(operator -> offer(operator, picture.plan(), choices)));
        if (menuSubject.isEmpty() || menu.getItemCount() == 0) {
            choices.group(group -> group.add("Fit to the window", canvas::fit));
        }
    }

    private void offer(Operator operator, Plan plan, Choices choices) {
        Snapshot snapshot = CurrentConnection.get().snapshot().orElseThrow();
        choices.group(group -> snapshot.interlocking()
                .map(running -> new CommandChoices(operator, plan, snapshot.field(), running))
                .ifPresentOrElse(
                        commands -> menuSubject.ifPresentOrElse(
                                key -> commands.addFor(key, group),
                                () -> group.add("Clear the queue", () -> operator.give(new Command.ClearQueue()))),
                        () -> group.say(
                                operator.isInControl() ? "The interlocking is not running" : "Commands need Control")));
        choices.group(group -> snapshot.simulation()
                .map(staged -> new SimulationChoices(operator, plan, staged))
                .ifPresent(deeds ->
                        menuSubject.ifPresentOrElse(key -> deeds.addFor(key, group), () -> deeds.addForAll(group))));
    }
}
