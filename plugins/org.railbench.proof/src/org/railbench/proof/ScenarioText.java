package org.railbench.proof;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.interlocking.Command;
import org.railbench.model.diagnostics.Wording;
import org.railbench.simulator.scenario.Action;
import org.railbench.simulator.scenario.Observable;

/** Writes a counterexample's steps in the language. */
final class ScenarioText {
    private static final int LONGEST_TITLE = 190;

    private final NameSyntax names = RailLanguage.standalone().names();

    private ScenarioText() {}

    static String of(String station, String description, List<Action> steps) {
        ScenarioText text = new ScenarioText();
        String title = Wording.capitalised(StringUtils.abbreviate(description, LONGEST_TITLE));
        return steps.stream()
                .map(step -> "    " + text.step(step) + "\n")
                .collect(Collectors.joining(
                        "",
                        Counterexample.HEAD
                                + " It fails for as long as the station has this fault.\nscenario %s for %s {\n"
                                        .formatted(text.names.write(title), text.names.write(station)),
                        "}\n"));
    }

    private String step(Action action) {
        if (action instanceof Action.Operate operate) {
            return command(operate.command());
        } else if (action instanceof Action.Stage stage) {
            return deed(stage);
        } else if (action instanceof Action.Wait wait) {
            return "wait "
                    + BigDecimal.valueOf(wait.time().toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString() + " s";
        }
        return expectation((Action.Expect) action);
    }

    private String command(Command command) {
        if (command instanceof Command.RequestRoute request) {
            return "request " + names.writeRouteId(request.route());
        } else if (command instanceof Command.CancelRoute cancel) {
            return "cancel " + names.writeRouteId(cancel.route());
        } else if (command instanceof Command.ThrowPoint move) {
            return "throw " + names.write(move.point()) + " " + move.position();
        } else if (command instanceof Command.Consent consent) {
            return (consent.wanted() ? "take" : "give") + " consent " + names.write(consent.line());
        } else if (command instanceof Command.Closure closure) {
            return (closure.closed() ? "close " : "reopen ") + names.write(closure.section());
        } else if (command instanceof Command.ClearQueue) {
            return "clear queue";
        }
        throw new IllegalArgumentException("No search gives the command " + command);
    }

    private String deed(Action.Stage stage) {
        String subject = names.write(stage.subject());
        return switch (stage.deed()) {
            case PLACE -> "train " + subject + " at " + names.write(stage.value());
            case CRANK -> "crank " + subject + " " + stage.value();
            default -> Wording.word(stage.deed()) + " " + subject;
        };
    }

    private String expectation(Action.Expect expect) {
        String subject = expect.observable() == Observable.ROUTE
                ? names.writeRouteId(expect.subject())
                : names.write(expect.subject());
        String condition = expect.observable() == Observable.TRAIN_PLACE
                ? "train " + subject + " at "
                : Wording.word(expect.observable()) + " " + subject + " is ";
        return (expect.eventually() ? "wait until " : "expect ") + condition + names.write(expect.state());
    }
}
