package org.railbench.ui.monitor.panel;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Deed;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Question;
import org.railbench.ui.monitor.scenario.Player;

/**
 * Gives one connection what the user asks for, after any question that is due. An answer that comes late cannot reach
 * another connection.
 *
 * @param outcome hears why a thing was not done, or nothing if it was
 */
record Operator(Connection connection, Consumer<Optional<String>> outcome) {

    private static final int LONGEST_TRAIN_NUMBER = 20;
    private static final int LOOK_MILLIS = 100;
    private static final int MOST_LOOKS = 100;

    /** Empty if there is no connection, or only a recording. */
    static Optional<Operator> current(Consumer<Optional<String>> outcome) {
        return CurrentConnection.get().connection().map(connection -> new Operator(connection, outcome));
    }

    boolean isInControl() {
        return connection.setup().mode() == Mode.CONTROL;
    }

    /** Calling-on and the emergency commands rest on the operator's word, and are confirmed first. */
    void give(Command command) {
        Player.get().yieldToOperator();
        if (command instanceof Command.EmergencyRelease release) {
            new Question(
                            "Emergency Release",
                            "Route %s will be released after %d s, whatever stands on it. Make sure that no train is moving on it or towards it."
                                    .formatted(
                                            release.route(),
                                            connection
                                                    .station()
                                                    .timers()
                                                    .emergencyRelease()
                                                    .toSeconds()),
                            "Release")
                    .ask(() -> send(command));
        } else if (command instanceof Command.CallingOn calling && calling.shown()) {
            new Question(
                            "Calling-on",
                            "Signal " + calling.signal()
                                    + " will call a train on. No route is checked, no point is locked and no level crossing is closed.",
                            "Give Calling-on")
                    .ask(() -> send(command));
        } else if (command instanceof Command.EmergencyThrow move) {
            Background.after(connection.give(command), refusal -> {
                outcome.accept(refusal);
                if (refusal.isEmpty()) {
                    new Question(
                                    "Emergency Throw",
                                    "Point %s will be thrown %s although its section may be occupied. Make sure that no vehicle stands on it, and answer within 30 s."
                                            .formatted(move.point(), move.position()),
                                    "Throw")
                            .ask(() -> send(new Command.Confirm()));
                }
            });
        } else {
            send(command);
        }
    }

    void stage(Deed deed, String subject, String value) {
        Player.get().yieldToOperator();
        Background.after(connection.stage(new Action.Stage(deed, subject, value)), outcome);
    }

    void askForNumber(String section, String present) {
        askForTrain(
                "Train Number",
                "The number of the train in section " + section + ":",
                present,
                number -> give(new Command.TrainNumber(section, Optional.of(number))));
    }

    /** The train goes as soon as the signal lets it. */
    void askToPlaceTrain(String signal, Optional<String> section, String proposal) {
        askForTrain("Put a Train", "The number of the train at signal " + signal + ":", proposal, train -> {
            Player.get().yieldToOperator();
            Background.after(connection.stage(new Action.Stage(Deed.PLACE, train, signal)), problem -> {
                outcome.accept(problem);
                if (problem.isEmpty()) {
                    stage(Deed.DRIVE, train, "");
                    section.filter(any -> isInControl()).ifPresent(name -> numberOnceSeen(name, train, MOST_LOOKS));
                }
            });
        });
    }

    /** The interlocking takes a number only when it has read the section as occupied. */
    private void numberOnceSeen(String section, String train, int looks) {
        if (connection.snapshot().field().section(section).occupancy() == Occupancy.OCCUPIED) {
            send(new Command.TrainNumber(section, Optional.of(train)));
        } else if (looks > 0) {
            Display.getCurrent().timerExec(LOOK_MILLIS, () -> numberOnceSeen(section, train, looks - 1));
        }
    }

    private void send(Command command) {
        Background.after(connection.give(command), outcome);
    }

    private static void askForTrain(String title, String prompt, String proposal, Consumer<String> then) {
        Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        InputDialog dialog =
                new InputDialog(
                        parent,
                        title,
                        LegacyActionTools.escapeMnemonics(prompt),
                        proposal,
                        text -> text.isBlank() || text.strip().length() > LONGEST_TRAIN_NUMBER
                                ? "A train number has 1 to " + LONGEST_TRAIN_NUMBER + " characters."
                                : null) {
                    @Override
                    protected void okPressed() {
                        super.okPressed();
                        then.accept(getValue().strip());
                    }
                };
        dialog.setBlockOnOpen(false);
        dialog.open();
    }
}
