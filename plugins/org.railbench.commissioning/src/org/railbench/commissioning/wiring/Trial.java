package org.railbench.commissioning.wiring;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.fieldbus.Codes;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Register;

/** Follows every input while one check runs. */
final class Trial {
    private final Check check;
    private final Set<Check.Terminal> settling;
    private final Map<Check.Terminal, Integer> lastKnown = new HashMap<>();
    private final Map<Check.Terminal, RegisterValue> strays = new LinkedHashMap<>();
    private final Map<Check.Terminal, RegisterValue> watched = new LinkedHashMap<>();
    private final Map<String, OptionalInt> crossingOrders = new HashMap<>();
    private Instant seenAt = Instant.MIN;
    private int reached;

    /** @param settling inputs that may still be answering the check before */
    Trial(Check check, Set<Check.Terminal> settling) {
        this.check = check;
        this.settling = settling;
        check.stages()
                .forEach(stage -> watched.put(
                        stage.terminal(), new RegisterValue(stage.terminal().register(), OptionalInt.empty())));
    }

    synchronized void see(Snapshot snapshot) {
        if (snapshot.at().isBefore(seenAt)) {
            return;
        }
        seenAt = snapshot.at();
        snapshot.modules().stream()
                .flatMap(module -> module.registers().stream())
                .filter(value -> value.register().kind() == ElementKind.LEVEL_CROSSING
                        && value.register().direction() == Register.Direction.WRITE)
                .forEach(value -> crossingOrders.put(value.register().element(), value.raw()));
        for (ModuleStatus module : snapshot.modules()) {
            boolean answers = module.health() == ModuleStatus.Health.ANSWERING;
            for (RegisterValue value : module.registers()) {
                see(
                        new Check.Terminal(module.address(), value.register()),
                        answers ? value : new RegisterValue(value.register(), OptionalInt.empty()));
            }
        }
        while (reached < check.stages().size() && holds(check.stages().get(reached))) {
            reached++;
        }
    }

    synchronized Progress progress() {
        Optional<Check.Stage> open =
                reached < check.stages().size() ? Optional.of(check.stages().get(reached)) : lapsed();
        Optional<String> finding = strays.isEmpty()
                ? Optional.empty()
                : Optional.of((strays.size() == 1 ? "Another input changed: " : "Other inputs changed: ")
                        + strays.entrySet().stream()
                                .map(stray -> "%s went to %s (%s)"
                                        .formatted(
                                                stray.getValue().name(),
                                                stray.getValue().meaning(),
                                                stray.getKey()))
                                .collect(Collectors.joining("; "))
                        + ".");
        return new Progress(
                check,
                open.map(this::prompt).orElse(check.question()),
                List.copyOf(watched.values()),
                finding,
                open.isEmpty() && finding.isEmpty());
    }

    private String prompt(Check.Stage stage) {
        return watched.get(stage.terminal()).raw().isEmpty()
                ? "Waiting for module " + stage.terminal().address() + " to answer."
                : stage.prompt();
    }

    /** A stage that was reached, but whose register no longer reads as it must in the end. */
    private Optional<Check.Stage> lapsed() {
        Map<Check.Terminal, Check.Stage> last = new LinkedHashMap<>();
        check.stages().forEach(stage -> last.put(stage.terminal(), stage));
        return last.values().stream().filter(stage -> !holds(stage)).findFirst();
    }

    private void see(Check.Terminal terminal, RegisterValue value) {
        watched.replace(terminal, value);
        if (terminal.register().direction() == Register.Direction.WRITE
                || value.raw().isEmpty()) {
            return;
        }
        Integer before = lastKnown.put(terminal, value.raw().getAsInt());
        if (before != null && before != value.raw().getAsInt() && !mayChange(terminal, before)) {
            // Contacts pass through the error state on their way, which says less than where they arrive.
            strays.merge(terminal, value, (first, later) -> first.raw().getAsInt() == Codes.UNDEFINED ? later : first);
        }
    }

    /** Barriers take their time, so a level crossing may still be on its way to where it was sent. */
    private boolean mayChange(Check.Terminal input, int before) {
        return check.own().contains(input)
                || settling.contains(input)
                || input.register().kind() == ElementKind.LEVEL_CROSSING
                        && crossingOrders
                                        .getOrDefault(input.register().element(), OptionalInt.empty())
                                        .orElse(before)
                                != before;
    }

    private boolean holds(Check.Stage stage) {
        return watched.get(stage.terminal()).raw().equals(OptionalInt.of(stage.code()));
    }
}
