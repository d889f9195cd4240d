package org.railbench.commissioning.replay;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.InterlockingState;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.interlocking.Event;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.Step;

/**
 * Goes forwards through one run. Its steps are given to an interlocking again, and its frames decoded again, by the
 * code that ran at the time.
 */
final class RunPlayer {
    private final Recording.Run run;
    private final BiConsumer<Instant, Message> lines;
    private final BusWatch watch;
    private final boolean hasSteps;
    private final Map<List<Object>, Reading> readings = new HashMap<>();
    private Optional<Interlocking> interlocking;
    private Optional<String> difference = Optional.empty();
    private boolean hasTraffic;
    private int next;
    private long nanos;

    RunPlayer(Station station, Recording.Run run, BiConsumer<Instant, Message> lines) {
        this.run = run;
        this.lines = lines;
        watch = new BusWatch(
                station, station.infrastructure().wiring().bus(), run.start().time(), lines, logged -> {});
        hasSteps = run.entries().stream().anyMatch(Entry.Stepped.class::isInstance);
        interlocking = hasSteps ? Optional.of(new Interlocking(station)) : Optional.empty();
    }

    boolean canReach(Recording.Run wanted, long time) {
        return wanted == run && time >= nanos;
    }

    /** Present from the step on at which the station no longer does what the log says that it did. */
    Optional<String> difference() {
        return difference;
    }

    void advanceTo(long time, Consumer<Notice> notices) {
        while (next < run.entries().size() && run.entries().get(next).nanos() <= time) {
            Entry entry = run.entries().get(next++);
            nanos = Math.max(nanos, entry.nanos());
            Instant at = run.start().time().plusNanos(nanos);
            if (entry instanceof Entry.Traffic traffic) {
                hasTraffic = true;
                watch.advanceTo(nanos);
                traffic.tell(watch);
            } else if (entry instanceof Entry.Stepped stepped) {
                replay(stepped);
                for (Event event : stepped.step().events()) {
                    Notice notice = Notice.of(at, event);
                    lines.accept(at, notice.asMessage());
                    notices.accept(notice);
                }
            } else if (entry instanceof Entry.Noted noted) {
                boolean ofBus = noted.text().startsWith("bus: ");
                lines.accept(at, Message.remark("log", ofBus ? Message.Kind.FAULT : Message.Kind.CHANGE, noted.text()));
                notices.accept(new Notice(at, ofBus ? Notice.Kind.BUS : Notice.Kind.EVENT, noted.text()));
            }
        }
        nanos = time;
        watch.advanceTo(time);
    }

    Snapshot snapshot() {
        Snapshot heard = watch.snapshot(nanos);
        if (!hasSteps) {
            return heard;
        }
        FieldState field = interlocking.map(FieldState::of).orElseGet(() -> FieldState.of(readings.values()));
        Optional<InterlockingState> routes = interlocking.map(InterlockingState::of);
        if (hasTraffic) {
            return new Snapshot(
                    heard.at(),
                    heard.link(),
                    difference.or(heard::problem),
                    field,
                    routes,
                    Optional.empty(),
                    heard.modules());
        }
        // Steps tell nothing of the modules, so the sections have to show whether data came.
        long known = field.sections().values().stream()
                .filter(section -> section.occupancy() != Occupancy.UNKNOWN)
                .count();
        Snapshot.Link some = known == field.sections().size() ? Snapshot.Link.LIVE : Snapshot.Link.PARTIAL;
        return new Snapshot(
                heard.at(),
                known == 0 ? Snapshot.Link.NO_DATA : some,
                difference,
                field,
                routes,
                Optional.empty(),
                List.of());
    }

    private void replay(Entry.Stepped stepped) {
        Step logged = stepped.step();
        logged.readings().forEach(reading -> readings.put(List.of(reading.getClass(), nameOf(reading)), reading));
        if (interlocking.isPresent() && !agrees(interlocking.get(), logged)) {
            interlocking = Optional.empty();
            difference = Optional.of(
                    "At line " + stepped.line() + " the station does not do what was logged, so it is not the one"
                            + " that ran. From there on only the logged readings are shown, and no routes.");
        }
    }

    private static boolean agrees(Interlocking replaying, Step logged) {
        try {
            return replaying
                    .step(logged.time(), logged.readings(), logged.commands())
                    .map(Step::outputs)
                    .orElse(List.of())
                    .equals(logged.outputs());
        } catch (IllegalArgumentException foreign) {
            return false;
        }
    }

    private static String nameOf(Reading reading) {
        if (reading instanceof Reading.Section section) {
            return section.name();
        } else if (reading instanceof Reading.Point point) {
            return point.name();
        } else if (reading instanceof Reading.Signal signal) {
            return signal.name();
        }
        return reading instanceof Reading.Crossing crossing ? crossing.name() : ((Reading.Consent) reading).line();
    }
}
