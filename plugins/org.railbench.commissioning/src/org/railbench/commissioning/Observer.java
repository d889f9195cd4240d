package org.railbench.commissioning;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.railbench.commissioning.replay.Entry;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.traffic.Burst;
import org.railbench.commissioning.traffic.BusWatch;
import org.railbench.commissioning.traffic.Tap;
import org.railbench.interlocking.Step;

/** Takes all that happens on a connection, and hands it to the trace, the logs and the listeners. */
final class Observer implements Tap.Watcher {
    private final Setup setup;
    private final Trace trace;
    private final Instant origin = Instant.now();
    private final BusWatch watch;
    private final List<StationFeed.Listener> listeners = new CopyOnWriteArrayList<>();
    private final Logbook logbook;
    private long nanos;
    private boolean portLost;

    Observer(Setup setup, Trace trace) {
        this.setup = setup;
        this.trace = trace;
        logbook = new Logbook(setup, origin);
        // An interlocking's own link tells of lost modules, and knows why.
        watch = new BusWatch(
                setup.station(),
                setup.bus(),
                origin,
                trace::add,
                setup.mode() == Mode.CONTROL ? told -> {} : this::tellOfBus);
    }

    BusWatch watch() {
        return watch;
    }

    Logbook logbook() {
        return logbook;
    }

    List<StationFeed.Listener> listeners() {
        return listeners;
    }

    void advanceTo(long now) {
        nanos = now;
        watch.advanceTo(now);
        logbook.check(now).ifPresent(why -> tell(Notice.Kind.ALERT, why));
    }

    @Override
    public void heard(Burst burst) {
        nanos = burst.nanos();
        logbook.record(new Entry.Heard(burst));
        watch.heard(burst);
    }

    @Override
    public void portLost(long now, String why) {
        nanos = now;
        watch.portLost(now, why);
        if (!portLost) {
            logbook.record(new Entry.PortLost(now, why));
            if (setup.mode() == Mode.LISTEN) {
                tellOfBus("port lost: " + why);
            }
        }
        portLost = true;
    }

    @Override
    public void portBack(long now) {
        nanos = now;
        portLost = false;
        logbook.record(new Entry.PortBack(now));
        watch.portBack(now);
        if (setup.mode() == Mode.LISTEN) {
            tellOfBus("port reopened");
        }
    }

    void stepped(Step step) {
        logbook.append(step);
        Instant at = origin.plus(step.time());
        step.events().forEach(event -> tell(Notice.of(at, event)));
    }

    void tellOfBus(String text) {
        tell(Notice.Kind.BUS, text);
    }

    void tell(Notice.Kind kind, String text) {
        logbook.note(nanos, kind == Notice.Kind.BUS ? "bus: " + text : text);
        tell(new Notice(origin.plusNanos(nanos), kind, text));
    }

    private void tell(Notice notice) {
        trace.add(notice.at(), notice.asMessage());
        listeners.forEach(listener -> listener.told(notice));
    }
}
