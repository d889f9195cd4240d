package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.internal.StateTransfer;

/** The trains. They obey the signals, go where the points really lie, and have accidents if that is wrong. */
public final class Trains {
    private final Tracks tracks;
    private final Machines machines;
    private final Lineside lineside;
    private final Consumer<Breach> breaches;
    private final List<Train> trains = new ArrayList<>();

    Trains(Tracks tracks, Machines machines, Lineside lineside, Consumer<Breach> breaches) {
        this.tracks = tracks;
        this.machines = machines;
        this.lineside = lineside;
        this.breaches = breaches;
        IntStream.range(0, tracks.sections().size()).forEach(this::reportCircuit);
    }

    public List<Train> all() {
        return trains;
    }

    public boolean isOccupied(int section) {
        for (Train train : trains) {
            if (train.isIn(section)) {
                return true;
            }
        }
        return false;
    }

    void reportCircuit(int section) {
        lineside.reportCircuit(section, isOccupied(section));
    }

    public Train place(int signal) {
        Train train = new Train(
                tracks.approachOf(signal), !tracks.signals().get(signal).type().isMain());
        trains.add(train);
        reportCircuit(train.headSection());
        return train;
    }

    /** Whether it stands wholly in one section, at a signal or buffer or out on the line. */
    public boolean hasArrived(Train train) {
        return train.length() == 1
                && (train.isAtSignal() || train.head().onward().isEmpty());
    }

    public void remove(Train train) {
        trains.remove(train);
        reportCircuit(train.headSection());
    }

    public boolean canAdvance(Train train) {
        return (!train.isAtSignal() || lineside.permissionAt(train.head()) != null)
                && !train.head().onward().isEmpty();
    }

    public boolean wouldEnterSection(Train train) {
        return !train.head().staysInSection();
    }

    /** The head goes into the next element, and on to the end of that section or to a signal in it. */
    public void advance(Train train) {
        if (train.isAtSignal()) {
            train.setShunting(!lineside.permissionAt(train.head()).admitsTrain());
        }
        if (wouldEnterSection(train)) {
            judgeEntry(train, train.head().onward().get(0).section());
        }
        for (int legs = 0;
                legs == 0
                        || runsOn(train)
                                && legs < tracks.infrastructure().elements().size();
                legs++) {
            Leg next = Way.next(train.head(), machines);
            if (next == null) {
                breaches.accept(Breach.accident(
                        "a train runs into " + train.head().onward().get(0) + ", which lies against it"));
                return;
            }
            train.enter(next);
        }
        reportCircuit(train.headSection());
    }

    private boolean runsOn(Train train) {
        return !train.isAtSignal() && train.head().staysInSection();
    }

    private void judgeEntry(Train train, int section) {
        String name = tracks.sections().get(section);
        boolean permitted = train.isShunting()
                && Way.from(train.head(), true, machines).last().section() == section;
        if (isOccupied(section) && !permitted) {
            breaches.accept(Breach.accident("a train runs into another in section " + name));
        }
        String crossing = machines.openCrossingOn(section);
        if (crossing != null) {
            breaches.accept(Breach.accident("a train runs onto level crossing " + crossing + " while it is open"));
        }
    }

    public void dropTail(Train train) {
        int left = train.tailSection();
        train.dropTail();
        reportCircuit(left);
    }

    /** The signals that it would stand at, were it to set back within its section. */
    public List<Integer> signalsBehind(Train train) {
        Leg leg = otherEnd(train);
        return leg == null ? List.of() : leg.signals();
    }

    public void reverse(Train train) {
        train.enter(otherEnd(train));
        train.setShunting(true);
    }

    private Leg otherEnd(Train train) {
        if (train.head().element().kind() == ElementKind.BUFFER) {
            return null;
        }
        Leg leg = tracks.reversed(train.head());
        for (int legs = 0; leg != null && leg.signals().isEmpty(); legs++) {
            leg = leg.staysInSection()
                            && legs < tracks.infrastructure().elements().size()
                    ? Way.next(leg, machines)
                    : null;
        }
        return leg;
    }

    /** The signals and the buffer or line at which its head is. */
    public List<String> placesOf(Train train) {
        List<String> places = new ArrayList<>();
        train.head()
                .signals()
                .forEach(signal -> places.add(tracks.signals().get(signal).name()));
        if (train.head().leavesStation()) {
            places.add(train.head().element().name());
        }
        train.head().buffer().ifPresent(places::add);
        return places;
    }

    /** A signal, a line and a buffer may all have one name. */
    public boolean isAt(Train train, ElementKind kind, String name) {
        Leg head = train.head();
        return switch (kind) {
            case SIGNAL -> head.signals().contains(tracks.signal(name));
            case LINE -> head.leavesStation() && head.element().name().equals(name);
            default -> head.buffer().filter(name::equals).isPresent();
        };
    }

    void transfer(StateTransfer state) {
        trains.sort(Train.BY_PLACE);
        int count = state.number(trains.size());
        while (trains.size() < count) {
            trains.add(new Train(tracks.leg(0), false));
        }
        trains.subList(count, trains.size()).clear();
        trains.forEach(train -> train.transfer(state, tracks));
    }
}
