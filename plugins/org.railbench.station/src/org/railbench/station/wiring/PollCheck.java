package org.railbench.station.wiring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.railbench.interlocking.Bus;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.Wiring;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.BusBlock;
import org.railbench.station.StationCheck;
import org.railbench.station.names.StationIndex;

/** Warns when the bus is too slow for the station's times. */
public final class PollCheck {
    private static final int READ_CHARACTERS = 28;
    private static final int CHARACTERS_PER_REGISTER = 4;
    private static final int WRITE_CHARACTERS = 34;

    private PollCheck() {}

    public static void run(StationIndex index, Wiring wiring, Timers timers, Reporter reporter) {
        if (wiring.modules().isEmpty()) {
            return;
        }
        Bus bus = wiring.bus();
        Duration cycle = bus.wireTime(
                wiring.modules().stream().mapToInt(PollCheck::characters).sum());
        Duration reaction = cycle.plus(bus.wireTime(WRITE_CHARACTERS));
        // A module must survive one lost write while another module is dead.
        Duration silence = cycle.multipliedBy(2).plus(bus.timeout().multipliedBy(bus.retries() + 1L));
        List<String> problems = new ArrayList<>();
        if (silence.compareTo(bus.watchdog()) > 0) {
            problems.add("a module may go %d ms without a write, but its watchdog runs out after %d ms"
                    .formatted(silence.toMillis(), bus.watchdog().toMillis()));
        }
        if (reaction.compareTo(timers.reaction()) > 0) {
            problems.add("a signal may take %d ms to drop, but the reaction time is %d ms"
                    .formatted(reaction.toMillis(), timers.reaction().toMillis()));
        }
        if (!problems.isEmpty()) {
            EObject place = index.all(BusBlock.class).isEmpty()
                    ? index.station()
                    : index.all(BusBlock.class).get(0);
            reporter.report(
                    StationCheck.SLOW_POLL,
                    place,
                    "Polling %s at %d Bd takes %d ms, so %s. Raise the baud rate or the time allowed."
                            .formatted(
                                    Wording.count(wiring.modules().size(), "module"),
                                    bus.baud(),
                                    cycle.toMillis(),
                                    String.join(", and ", problems)));
        }
    }

    /** One read for each run of consecutive registers, and the write that feeds the watchdog. */
    private static int characters(FieldModule module) {
        Set<Integer> read = module.registers().stream()
                .filter(register -> register.direction() == Register.Direction.READ)
                .map(Register::number)
                .collect(Collectors.toSet());
        int runs =
                (int) read.stream().filter(number -> !read.contains(number - 1)).count();
        boolean written = read.size() < module.registers().size();
        return runs * READ_CHARACTERS + read.size() * CHARACTERS_PER_REGISTER + (written ? WRITE_CHARACTERS : 0);
    }
}
