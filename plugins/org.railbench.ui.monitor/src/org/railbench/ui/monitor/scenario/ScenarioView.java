package org.railbench.ui.monitor.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.ScenarioEntry;
import org.railbench.ui.monitor.connect.StationEntry;

/** Offers the scenarios of the chosen station's project, and shows the steps of one as it is played. */
public final class ScenarioView extends ViewPart {

    public static final String ID = "org.railbench.ui.monitor.scenario";

    private final Player player = Player.get();
    private final Catalogue catalogue = Catalogue.get();
    private List<ScenarioEntry> offered = List.of();
    private Optional<ScenarioEntry> listed = Optional.empty();
    private String chosen = "";
    private Combo choice;
    private Button step;
    private Button play;
    private Button restart;
    private Table steps;
    private Label verdict;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite row = Controls.row(parent, 4);
        choice = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> {
            chosen = choice.getText();
            show();
        });
        step = Controls.button(
                row, "Step", "Do the next step, and then stop the clock", () -> go(Player.Phase.STEPPING));
        play = Controls.button(row, "Play", "Do all the steps, or halt", this::playOrHalt);
        play.setLayoutData(GridDataFactory.fillDefaults().hint(70, SWT.DEFAULT).create());
        restart = Controls.button(
                row, "Restart", "Start the station afresh, before the first step", () -> start(Player.Phase.HALTED));
        verdict = new Label(Controls.row(parent, 1), SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(verdict);
        steps = Controls.table(parent, SWT.NONE, List.of("No.", "State", "Step"), 50, 120);
        catalogue.watch(parent, this::offer);
        player.watch(parent, () -> {
            if (player.phase() == Player.Phase.STARTING) {
                chosen = player.entry().orElseThrow().label();
            }
            show();
        });
        chosen = player.entry().map(ScenarioEntry::label).orElse("");
        offer();
    }

    @Override
    public void setFocus() {
        steps.setFocus();
    }

    /** Chooses the first scenario of that file, unless one is being played or one of that file is chosen already. */
    public void turnTo(IFile file) {
        Predicate<ScenarioEntry> inFile = entry -> entry.place().equals(StationEntry.pathInProject(file));
        if (!player.isRunning() && selected().filter(inFile).isEmpty()) {
            offered.stream().filter(inFile).findFirst().ifPresent(entry -> {
                chosen = entry.label();
                show();
                getSite().getPage().bringToTop(this);
            });
        }
    }

    private void offer() {
        Optional<StationEntry> station = catalogue.chosen();
        offered = Stream.concat(
                        station.flatMap(StationEntry::station).flatMap(Demonstration::of).stream(),
                        station.stream().flatMap(entry -> catalogue.projectOf(entry).scenarios().stream()))
                .toList();
        show();
    }

    private Optional<ScenarioEntry> selected() {
        return offered.stream()
                .filter(entry -> entry.label().equals(chosen))
                .findFirst()
                .or(() -> offered.stream().findFirst());
    }

    /** Whether the player holds the scenario that is chosen here, though perhaps as it was before an edit. */
    private boolean isLoaded() {
        return player.entry().isPresent()
                && player.entry().map(ScenarioEntry::label).equals(selected().map(ScenarioEntry::label));
    }

    private void playOrHalt() {
        if (isLoaded() && player.isRunning()) {
            player.halt();
        } else {
            go(Player.Phase.PLAYING);
        }
    }

    private void go(Player.Phase wanted) {
        if (isLoaded() && player.phase() == Player.Phase.HALTED) {
            player.proceed(wanted);
        } else {
            start(wanted);
        }
    }

    private void start(Player.Phase wanted) {
        catalogue.saveAndRefresh(() -> selected().ifPresent(entry -> player.start(entry, wanted)));
    }

    private void show() {
        Controls.offer(
                choice,
                offered.stream().map(ScenarioEntry::label).toList(),
                selected().map(offered::indexOf).orElse(-1));
        Player.Phase phase = isLoaded() ? player.phase() : Player.Phase.IDLE;
        boolean running = isLoaded() && player.isRunning();
        step.setEnabled(!offered.isEmpty() && (phase == Player.Phase.IDLE || phase == Player.Phase.HALTED));
        play.setEnabled(!offered.isEmpty() && phase != Player.Phase.STARTING);
        play.setText(running ? "Halt" : "Play");
        restart.setEnabled(!offered.isEmpty());
        verdict.setText(LegacyActionTools.escapeMnemonics(verdictOf(phase)));
        verdict.setFont(phase == Player.Phase.FAILED ? bold() : null);
        verdict.requestLayout();
        list(isLoaded() ? player.entry() : selected());
        mark(phase);
    }

    private void list(Optional<ScenarioEntry> entry) {
        List<String> texts = entry.map(ScenarioEntry::steps).orElse(List.of());
        if (!listed.map(ScenarioEntry::steps).equals(Optional.of(texts))) {
            steps.removeAll();
            texts.forEach(text -> new TableItem(steps, SWT.NONE)
                    .setText(new String[] {String.valueOf(steps.getItemCount()), "", text}));
        }
        listed = entry;
    }

    private void mark(Player.Phase phase) {
        int present = phase == Player.Phase.IDLE ? -1 : player.step();
        String word =
                switch (phase) {
                    case FAILED -> "✗ FAILED";
                    case STEPPING, PLAYING -> "▶ under way";
                    default -> "▷ next";
                };
        TableItem[] items = steps.getItems();
        for (int index = 0; index < items.length; index++) {
            String state = index == present ? word : index < present ? "✓ done" : "";
            if (!state.equals(items[index].getText(1))) {
                items[index].setText(1, state);
                items[index].setFont(index == present ? bold() : null);
            }
        }
        if (present >= 0 && present < items.length) {
            steps.showItem(items[Math.min(present + 1, items.length - 1)]);
            steps.setSelection(present);
        } else {
            steps.deselectAll();
        }
    }

    private String verdictOf(Player.Phase phase) {
        String place = "step " + (player.step() + 1) + " of "
                + player.entry().map(entry -> entry.steps().size()).orElse(0);
        return switch (phase) {
            case IDLE -> advice();
            case STARTING -> "Starting the station...";
            case HALTED -> "Halted before " + place + ".";
            case STEPPING, PLAYING -> "At " + place + ".";
            case PASSED -> "Passed. The simulation runs on.";
            case FAILED -> "Failed at " + place + ". " + player.failure();
        };
    }

    private String advice() {
        List<String> faulty = catalogue
                .chosen()
                .map(entry -> catalogue.projectOf(entry).faulty())
                .orElse(List.of());
        return (offered.isEmpty()
                        ? "The project has no scenario that can be run."
                        : "Step and Play start the scenario's station afresh, on simulated modules.")
                + (faulty.isEmpty()
                        ? ""
                        : " There are errors in " + String.join(", ", faulty)
                                + "; a scenario that has any is not offered.");
    }

    private static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }
}
