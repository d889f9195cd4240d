package org.railbench.ui.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.ui.tests.live.Signaller.line;
import static org.railbench.ui.tests.live.Signaller.signal;
import static org.railbench.ui.tests.live.Signaller.track;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Station;
import org.railbench.simulator.Simulation;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.monitor.panel.PanelView;
import org.railbench.ui.monitor.scenario.Demonstration;
import org.railbench.ui.monitor.scenario.Player;
import org.railbench.ui.monitor.scenario.ScenarioView;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Ui;
import org.railbench.ui.tests.Widgets;

class ScenarioViewTest {

    @RegisterExtension
    final TestProject project = new TestProject();

    @RegisterExtension
    final Signaller signaller = new Signaller();

    @Test
    void oneClickMakesTrainsRun() throws Exception {
        signaller.edit(project, project.lhota());
        signaller.run("simulate");
        Widgets.ofView(ScenarioView.ID);
        signaller.awaitWords("CONTROL, SIMULATED");
        signaller.awaitLook(line("LT"), Hue.RED);
        signaller.view(PanelView.ID).click("Pause");
        awaitVerdict("Halted before step");
        signaller.hurry();
        signaller.view(PanelView.ID).click("Resume");
        Ui.waitUntil(
                "the first train has run through",
                () -> signaller.rowsOf(ScenarioView.ID).contains("7|✓ done|wait until train 101 is gone"));

        signaller.choose(track("2K"), "Simulate a fault > Break track circuit 2K");
        signaller.awaitPainted(track("2K"), Hue.VIOLET);
        assertFalse(Player.get().isRunning());
    }

    @Test
    void theDemonstrationPassesOnBothExamples() throws IOException {
        for (String example : List.of("lhota/lhota.rail", "junction/junction.rail")) {
            RailDocument document =
                    RailLanguage.standalone().check(new SourceText(example, TestProject.example(example)));
            Station station = document.stations().get(0).station().orElseThrow();
            Simulation simulation = Simulation.of(station, notice -> {});
            assertEquals(
                    Optional.empty(),
                    Demonstration.of(station).orElseThrow().scenario().run(simulation));
            assertTrue(simulation.field().world().journeys() >= 4);
        }
    }

    @Test
    void aScenarioOfAnotherFileIsSteppedUpToItsBreach() throws Exception {
        String wrongTable = TestProject.example("lhota/lhota.rail").replace("L -> L1 via 1aK, 1K", "L -> L1 via 1aK");
        project.file("breach.rail", """
                scenario Breach for Lhota {
                    occupy 1K
                    request L-L1
                    wait until signal L is caution
                    expect signal L is safe
                    vacate 1K
                }
                """);
        signaller.edit(project, project.file("lhota.rail", wrongTable));
        signaller.run("commissioning");
        Widgets view = Widgets.ofView(ScenarioView.ID);
        Signaller.select(view.first(Combo.class), "Breach (breach.rail)");

        view.click("Step");
        awaitVerdict("Halted before step 2 of 5.");
        signaller.awaitWords("PAUSED");
        signaller.awaitPainted(track("1K"), Hue.RED);
        signaller.awaitLook(signal("L"), Hue.GREY);
        assertEquals(
                List.of("1|✓ done|occupy 1K", "2|▷ next|request L-L1"),
                signaller.rowsOf(ScenarioView.ID).subList(0, 2));

        signaller.hurry();
        view.click("Play");
        awaitVerdict("Failed at step 4 of 5.");
        view.assertSays("caution although section 1K is occupied");
        assertEquals(
                "4|✗ FAILED|expect signal L is safe",
                signaller.rowsOf(ScenarioView.ID).get(3));
        signaller.awaitLook(signal("L"), Hue.GREEN);
        signaller.awaitWords("errors");
    }

    private void awaitVerdict(String words) throws PartInitException {
        Widgets view = Widgets.ofView(ScenarioView.ID);
        Ui.waitUntil("the scenario says " + words, () -> view.words().contains(words));
    }
}
