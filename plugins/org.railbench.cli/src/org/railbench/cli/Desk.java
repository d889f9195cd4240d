package org.railbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.railbench.cli.output.StationText;
import org.railbench.interlocking.Step;
import org.railbench.interlocking.log.LogWriter;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Performer;

/** The operator's desk in a terminal: it takes the typed lines, and prints and logs what happens. */
final class Desk {
    static final Set<String> WORDS = Set.of("help", "status", "queue", "quit");

    private static final String HELP = """
            request ROUTE      cancel ROUTE      emergency release ROUTE      clear queue
            throw POINT POSITION      emergency throw POINT POSITION, then: confirm
            calling on SIGNAL      calling off SIGNAL
            take consent LINE      give consent LINE
            close SECTION      reopen SECTION
            number SECTION as TRAIN      erase SECTION
            status      queue (with why each route waits)      help      quit
            On simulated modules also: train NAME at SIGNAL, drive NAME, and the other steps of a scenario.""";

    /** Leaves whatever action is under way. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final LiveStation station;
    private final LogWriter log;
    private final Deque<String> notices;
    private final PrintWriter out;
    private final StopSignal stop;
    private final Performer performer;
    private int accidentsTold;
    private boolean failed;

    Desk(LiveStation station, LogWriter log, Deque<String> notices, Terminal terminal, StopSignal stop) {
        this.station = station;
        this.log = log;
        this.notices = notices;
        this.stop = stop;
        out = terminal.out();
        performer = new Performer(station.runner(), station.field(), this::turn);
        station.runner().subscribe(this::record);
    }

    /** Fails if a line was not understood or an expectation not met, which matters to a script. */
    Status work(TypedLines input) {
        try {
            performer.awaitFirstReadings();
            boolean goOn = true;
            while (goOn) {
                turn();
                goOn = input.poll().map(this::take).orElse(true);
            }
        } catch (Stopped bySignal) {
            tell("stopped from outside");
        }
        return Status.failedIf(failed);
    }

    private boolean take(TypedLines.Typed typed) {
        if (typed instanceof TypedLines.Steps steps) {
            steps.actions().forEach(this::perform);
        } else if (typed instanceof TypedLines.NotUnderstood line) {
            fail("refused: " + (line.line().isEmpty() ? "" : line.line() + ": ") + line.why());
        } else if (typed instanceof TypedLines.Word word) {
            switch (word.word()) {
                case "status" -> StationText.writeState(station.runner().interlocking(), out);
                case "queue" -> StationText.writeQueue(station.runner().interlocking(), out);
                case "help" -> out.println(HELP);
                default -> {
                    return false;
                }
            }
        }
        return !(typed instanceof TypedLines.End);
    }

    private void perform(Action action) {
        boolean waits = action instanceof Action.Wait || action instanceof Action.Expect expect && expect.eventually();
        if (waits && System.console() != null) {
            fail("refused: wait is for scripts, since it would hold up your next command");
        } else {
            // An operator's next command must not wait, but a change in the field takes time to be seen.
            (action instanceof Action.Stage ? performer.perform(action) : performer.start(action))
                    .ifPresent(this::fail);
        }
    }

    private void turn() {
        if (stop.isRequested()) {
            throw new Stopped();
        }
        station.turn();
        while (!notices.isEmpty()) {
            tell("bus: " + notices.poll());
        }
        List<String> accidents =
                station.field().map(field -> field.world().accidents()).orElse(List.of());
        while (accidentsTold < accidents.size()) {
            fail("accident: " + accidents.get(accidentsTold++));
        }
        out.flush();
    }

    private void record(Step step) {
        try {
            log.append(step);
        } catch (IOException unwritable) {
            throw cannotLog(unwritable);
        }
        StationText.writeEvents(step, out);
    }

    private void fail(String text) {
        failed = true;
        tell(text);
    }

    private void tell(String text) {
        out.println(StationText.timed(station.runner().now(), text));
        try {
            log.note(station.runner().now(), text);
        } catch (IOException unwritable) {
            throw cannotLog(unwritable);
        }
    }

    private static UncheckedIOException cannotLog(IOException cause) {
        return new UncheckedIOException(new IOException(
                "The traffic log cannot be written, so the station is stopped: " + cause.getMessage(), cause));
    }
}
