package org.railbench.ui.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.ui.tests.live.Signaller.line;
import static org.railbench.ui.tests.live.Signaller.point;
import static org.railbench.ui.tests.live.Signaller.signal;
import static org.railbench.ui.tests.live.Signaller.track;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.plan.Key;
import org.railbench.plan.Spot;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.monitor.drawing.Mark;
import org.railbench.ui.monitor.drawing.SignalLook;
import org.railbench.ui.monitor.drawing.TrackLook;
import org.railbench.ui.monitor.panel.PanelView;
import org.railbench.ui.monitor.panel.QueueView;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Ui;
import org.railbench.ui.tests.Widgets;

class PanelTest {

    @RegisterExtension
    final TestProject project = new TestProject();

    @RegisterExtension
    final Signaller signaller = new Signaller();

    @Test
    void twoTrainsCrossByPanelClicks() throws Exception {
        signaller.edit(project, project.lhota());
        signaller.controlSimulation();
        signaller.awaitPainted(track("1K"), Hue.GREY);
        putStandingTrain("3401", "L", line("LT"));
        putStandingTrain("836", "S", line("ST"));

        signaller.setTrainRoute(signal("L"), signal("L1"));
        signaller.setTrainRoute(signal("S"), track("2K"));
        signaller.awaitLook(signal("L"), Hue.GREEN, "caution");
        signaller.awaitLook(signal("S"), Hue.GREEN, "caution");
        signaller.awaitLook(point("2"), Hue.GREEN, "2(−)");
        signaller.awaitPainted(track("1K"), Hue.GREEN);

        signaller.setTrainRoute(signal("L1"), line("ST"));
        signaller.setTrainRoute(signal("S2"), line("LT"));
        signaller.awaitRoute("L1-ST|queued 1|");
        signaller.awaitRoute("S2-LT|queued 2|");

        signaller.choose(line("LT"), "Train 3401 > Drive");
        signaller.choose(line("ST"), "Train 836 > Drive");
        signaller.awaitLook(track("1K"), Hue.RED, "3401");
        signaller.awaitLook(track("2K"), Hue.RED, "836");
        signaller.awaitLook(signal("L"), Hue.GREY);
        signaller.awaitLook(signal("S"), Hue.GREY);
        signaller.awaitRoute("consent for line ST");
        signaller.awaitRoute("consent for line LT");
        signaller.awaitLook(signal("L1"), Hue.GREY);

        signaller.choose(track("1K"), "Train 3401 > Halt");
        signaller.choose(track("2K"), "Train 836 > Halt");
        signaller.choose(line("ST"), "Take consent");
        signaller.choose(line("LT"), "Take consent");
        signaller.awaitLook(line("ST"), Hue.GREEN, "held");
        signaller.awaitLook(signal("L1"), Hue.GREEN, "clear");
        signaller.awaitLook(signal("S2"), Hue.GREEN, "clear");

        signaller.choose(track("1K"), "Train 3401 > Drive");
        signaller.awaitLook(signal("L1"), Hue.GREY);
        signaller.awaitLook(signal("S2"), Hue.GREEN, "clear");
        signaller.choose(track("2K"), "Train 836 > Drive");
        signaller.awaitLook(signal("S2"), Hue.GREY);
        Ui.waitUntil("no route is left", () -> signaller.rowsOf(QueueView.ID).isEmpty());
        signaller.awaitPainted(track("2K"), Hue.GREY);
    }

    private void putStandingTrain(String number, String signal, Key line) {
        signaller.putTrain(number, signal);
        signaller.awaitLook(line, Hue.RED, number);
        signaller.choose(line, "Train " + number + " > Halt");
    }

    @Test
    void theOtherCommandsAreGivenAndTheRiskyOnesAskedAbout() throws Exception {
        String shunting = TestProject.example("lhota/lhota.rail")
                .replace("// Interlocking table", "shunt route L2 -> ST as Shunt via 1bK, ST points 2 diverging");
        signaller.edit(project, project.file("lhota.rail", shunting));
        signaller.controlSimulation();

        signaller.choose(track("1K"), "Close section 1K");
        signaller.awaitPainted(track("1K"), Hue.YELLOW);
        signaller.setTrainRoute(signal("L"), signal("L1"));
        signaller.awaitRoute("section 1K is closed");
        signaller.view(QueueView.ID).click("Clear Queue");
        Ui.waitUntil("the queue is empty", () -> signaller.rowsOf(QueueView.ID).isEmpty());
        signaller.setTrainRoute(signal("L"), signal("S"));
        signaller.awaitWords("The table has no train route from L to S.");

        signaller.choose(signal("L"), "Give calling-on...");
        signaller.dialog("Calling-on").click("Cancel");
        signaller.choose(signal("S"), "Give calling-on...");
        signaller.dialog("Calling-on").click("Give Calling-on");
        signaller.awaitLook(signal("S"), Hue.BLUE, "calling-on");
        signaller.awaitLook(signal("L"), Hue.GREY);
        signaller.choose(signal("S"), "Withdraw calling-on");

        signaller.choose(line("ST"), "Take consent");
        signaller.setShuntRoute(signal("L2"), line("ST"));
        signaller.awaitLook(signal("L2"), Hue.WHITE, "shunt");
        signaller.choose(signal("L2"), "Emergency release of Shunt...");
        signaller.dialog("Emergency Release").click("Release");
        signaller.awaitLook(signal("L2"), Hue.GREY);

        signaller.choose(point("1"), "Simulate a fault > Occupy section 1aK");
        signaller.awaitLook(point("1"), Hue.RED);
        signaller.choose(point("1"), "Throw diverging");
        signaller.awaitWords("section 1aK is occupied");
        // The 30 s for confirming are the simulation's, so its clock is stopped meanwhile.
        signaller.view(PanelView.ID).click("Pause");
        signaller.awaitWords("PAUSED");
        signaller.choose(point("1"), "Emergency throw diverging...");
        signaller.dialog("Emergency Throw").click("Throw");
        signaller.awaitWords("emergency throw of point 1");
        signaller.view(PanelView.ID).click("Resume");
        signaller.awaitLook(point("1"), Hue.RED, "1(−)");

        signaller.choose(track("2K"), "Simulate a fault > Silence module 2");
        signaller.awaitPainted(track("2K"), Hue.VIOLET);
        signaller.awaitWords("No data from module 2.");
    }

    @Test
    void aConnectionThatHangsOrDiesLeavesNoOldPicture() throws Exception {
        signaller.edit(project, project.lhota());
        signaller.controlSimulation();
        signaller.setTrainRoute(signal("L"), signal("L1"));
        signaller.awaitLook(signal("L"), Hue.GREEN);

        CompletableFuture<Void> fate = new CompletableFuture<>();
        Connection connection = CurrentConnection.get().connection().orElseThrow();
        connection.addListener(new StationFeed.Listener() {
            @Override
            public void changed(Snapshot snapshot) {
                connection.removeListener(this);
                fate.join();
            }
        });
        try {
            signaller.awaitPainted(track("1K"), Hue.VIOLET);
            signaller.awaitLook(signal("L"), Hue.VIOLET);
            signaller.awaitWords("NO DATA");
            assertEquals(List.of(), signaller.rowsOf(QueueView.ID));
        } finally {
            fate.completeExceptionally(new IllegalStateException("out of order"));
        }
        signaller.awaitWords("CONNECTION ENDED");
        signaller.awaitWords("out of order");
        signaller.awaitLook(signal("L"), Hue.VIOLET);
    }

    @Test
    void listenShowsAnotherMastersStationAndOffersNoCommand() throws Exception {
        signaller.edit(project, project.lhota());
        Widgets dialog = signaller.connectDialog();
        Signaller.chooseRadio(dialog, "Simulated");
        Signaller.chooseRadio(dialog, "Listen: " + Mode.LISTEN.promise());
        dialog.click("Connect");
        signaller.awaitWords("LISTEN, SIMULATED");
        signaller.choose(track("1K"), "Simulate a fault > Occupy section 1K");
        signaller.awaitPainted(track("1K"), Hue.RED);
        assertTrue(signaller.menuOf(track("1K")).containsKey("Commands need Control"));
        assertFalse(signaller.menuOf(track("1K")).containsKey("Close section 1K"));
    }

    @Test
    void noTwoStatesDifferInColourAlone() {
        List<Spot> rail = List.of(Spot.ORIGIN, new Spot(5, 0));
        assertAllDiffer(
                Stream.of(TrackLook.values()).map(look -> look.along(rail)).toList());
        assertAllDiffer(Stream.of(SignalLook.values())
                .map(look -> look.head(Spot.ORIGIN))
                .toList());
    }

    private static void assertAllDiffer(List<List<Mark>> looks) {
        Set<String> forms = looks.stream()
                .map(marks -> marks.toString().replaceAll("hue=(?!GROUND)\\w+", ""))
                .collect(Collectors.toSet());
        assertEquals(looks.size(), forms.size());
    }
}
