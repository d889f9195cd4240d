package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Optional;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.InterlockingState;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Command;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.SectionState;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;

/** Offers the operator's commands for a thing on the panel. Whether one is allowed is for the interlocking to say. */
record CommandChoices(Operator operator, Plan plan, FieldState field, InterlockingState running) {

    private static final int MOST_FLAT_ROUTES = 8;

    void addFor(Key key, Choices choices) {
        String name = key.name();
        switch (key.kind()) {
            case SIGNAL -> signal(name, choices);
            case POINT, SLIP -> point(name, List.of(PointPosition.STRAIGHT, PointPosition.DIVERGING), choices);
            case DERAILER -> point(name, List.of(PointPosition.ON, PointPosition.OFF), choices);
            case LINE -> {
                // Both, since a request that the neighbour has not answered can be taken back.
                offer(choices, "Take consent", new Command.Consent(name, true));
                offer(choices, "Give consent", new Command.Consent(name, false));
            }
            default -> {
                // The others have no commands besides their section's.
            }
        }
        StateWords.sectionOf(plan, key).ifPresent(section -> choices.group(group -> section(section, group)));
    }

    private void signal(String name, Choices choices) {
        Station station = operator.connection().station();
        List<Route> routes = station.routes().stream()
                .filter(route -> route.from().equals(name))
                .toList();
        Choices requests = routes.size() > MOST_FLAT_ROUTES ? choices.submenu("Request") : choices;
        routes.forEach(route -> offer(
                requests, "Request " + route.kind() + " route " + route.id(), new Command.RequestRoute(route.id())));
        choices.group(group -> routes.forEach(route -> route(route.id(), group)));
        boolean main = station.infrastructure().signals().stream()
                .anyMatch(signal -> signal.name().equals(name) && signal.type().isMain());
        boolean calling = running.commanded().get(name) == Aspect.CALLING_ON;
        if (main) {
            choices.group(group -> offer(
                    group,
                    calling ? "Withdraw calling-on" : "Give calling-on...",
                    new Command.CallingOn(name, !calling)));
        }
    }

    private void route(String id, Choices choices) {
        boolean queued = running.queue().stream().anyMatch(status -> status.id().equals(id));
        boolean set = running.routes().stream().anyMatch(status -> status.id().equals(id));
        if (queued || set) {
            offer(
                    choices,
                    queued ? "Take " + id + " out of the queue" : "Cancel route " + id,
                    new Command.CancelRoute(id));
        }
        if (set) {
            offer(choices, "Emergency release of " + id + "...", new Command.EmergencyRelease(id));
        }
    }

    private void point(String name, List<PointPosition> positions, Choices choices) {
        boolean onlyReported = !field.point(name).detected()
                && operator.connection().station().infrastructure().elements().stream()
                        .anyMatch(
                                element -> element.name().equals(name) && element.drive() == TrackElement.Drive.MANUAL);
        positions.forEach(position -> offer(
                choices,
                (onlyReported ? "Report as lying " : "Throw ") + position,
                new Command.ThrowPoint(name, position)));
        if (!onlyReported) {
            positions.forEach(position ->
                    offer(choices, "Emergency throw " + position + "...", new Command.EmergencyThrow(name, position)));
        }
    }

    private void section(String name, Choices choices) {
        SectionState state = field.section(name);
        offer(
                choices,
                (state.closed() ? "Reopen" : "Close") + " section " + name,
                new Command.Closure(name, !state.closed()));
        if (state.occupancy() == Occupancy.OCCUPIED) {
            choices.add(
                    "Enter train number...",
                    () -> operator.askForNumber(name, state.trainNumber().orElse("")));
        }
        if (state.trainNumber().isPresent()) {
            offer(choices, "Erase train number", new Command.TrainNumber(name, Optional.empty()));
        }
        state.route().ifPresent(id -> route(id, choices));
    }

    private void offer(Choices choices, String words, Command command) {
        choices.add(words, () -> operator.give(command));
    }
}
