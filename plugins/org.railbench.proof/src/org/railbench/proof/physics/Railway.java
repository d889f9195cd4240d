package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Timers;
import org.railbench.interlocking.internal.StateTransfer;

/** The physical railway that an interlocking works. It takes outputs, gives readings, and notices what goes wrong. */
public final class Railway {
    private final Tracks tracks;
    private final List<Reading> readings = new ArrayList<>();
    private final Machines machines;
    private final Lineside lineside;
    private final Trains trains;
    private final Promises promises;
    private final int[] pointSections;
    private final BitSet claimedSections = new BitSet();
    private final BitSet claimedPoints = new BitSet();
    private final Leg[] entrances;
    private Breach breach;

    public Railway(Infrastructure infrastructure, Timers timers) {
        tracks = new Tracks(infrastructure);
        machines = new Machines(tracks, timers, readings);
        lineside = new Lineside(tracks, readings);
        trains = new Trains(tracks, machines, lineside, this::note);
        entrances = new Leg[tracks.sections().size()];
        promises = new Promises(tracks, machines, lineside, trains);
        pointSections = tracks.points().stream()
                .mapToInt(point -> tracks.sections().indexOf(point.section().orElseThrow()))
                .toArray();
    }

    public Tracks tracks() {
        return tracks;
    }

    public Machines machines() {
        return machines;
    }

    public Lineside lineside() {
        return lineside;
    }

    public Trains trains() {
        return trains;
    }

    /** The first thing that has gone wrong since the last transfer. */
    public Optional<Breach> breach() {
        return Optional.ofNullable(breach);
    }

    private void note(Breach found) {
        if (breach == null) {
            breach = found;
        }
    }

    public List<Reading> takeReadings() {
        List<Reading> taken = List.copyOf(readings);
        readings.clear();
        return taken;
    }

    public void obey(Output output, long now) {
        if (output instanceof Output.Signal signal) {
            lineside.show(signal);
        } else if (output instanceof Output.Consent consent) {
            lineside.answer(consent);
        } else if (output instanceof Output.Point order) {
            int point = tracks.point(order.name());
            if (machines.drive(point, order.position(), now) && isUnderTrain(point)) {
                note(Breach.accident(Tracks.describe(tracks.points().get(point)) + " moves under a train"));
            }
        } else if (output instanceof Output.Crossing order) {
            machines.work(order, now);
            if (!order.closed() && isUnderTrain(order.name())) {
                note(Breach.accident("level crossing " + order.name() + " opens with a train on it"));
            }
        }
    }

    /** A track circuit cannot tell where in its section a train is, so anywhere counts. */
    public boolean isUnderTrain(int point) {
        return trains.isOccupied(pointSections[point]);
    }

    private boolean isUnderTrain(String crossing) {
        return tracks.infrastructure().levelCrossings().stream()
                .filter(road -> road.name().equals(crossing))
                .flatMap(road -> road.sections().stream())
                .map(tracks.sections()::indexOf)
                .anyMatch(trains::isOccupied);
    }

    /** Negative to repair the one that has failed. */
    public void setUnknownSection(int section) {
        int changed = Math.max(section, lineside.unknownSection());
        lineside.setUnknownSection(section);
        trains.reportCircuit(changed);
    }

    /** Judges what the signals show, and works out what they and the running trains lay claim to. */
    public void survey() {
        claimedSections.clear();
        claimedPoints.clear();
        for (Train train : trains.all()) {
            if (!train.isAtSignal()) {
                claim(Way.from(train.head(), train.isShunting(), machines));
            }
        }
        for (int signal = 0; signal < tracks.signals().size(); signal++) {
            if (Lineside.permits(lineside.aspect(signal))) {
                survey(signal);
            }
        }
    }

    private void survey(int signal) {
        Leg approach = tracks.approachOf(signal);
        Way way = approach == null
                ? null
                : Way.from(approach, !lineside.aspect(signal).admitsTrain(), machines);
        promises.judge(signal, way, way == null ? Leg.NONE : claim(way)).ifPresent(this::note);
    }

    /** Returns a section that another movement is let into from a different side, or NONE. */
    private int claim(Way way) {
        int contested = Leg.NONE;
        Leg before = way.start();
        for (Leg leg : way.legs()) {
            if (leg.section() != before.section()) {
                if (claimedSections.get(leg.section()) && entrances[leg.section()] != leg) {
                    contested = leg.section();
                }
                claimedSections.set(leg.section());
                entrances[leg.section()] = leg;
            }
            if (leg.point() != Leg.NONE) {
                claimedPoints.set(leg.point());
            }
            before = leg;
        }
        return contested;
    }

    /** As of the last survey: the sections that lie ahead of a proceed aspect or a running train. */
    public BitSet claimedSections() {
        return claimedSections;
    }

    public BitSet claimedPoints() {
        return claimedPoints;
    }

    /** Whether a train could have come to stand at the signal, by a route that is not being looked at. */
    public boolean hasRoomAt(int signal) {
        int section = tracks.approachOf(signal).section();
        for (int point = 0; point < pointSections.length; point++) {
            if (pointSections[point] == section && machines.position(point) == null) {
                return false;
            }
        }
        return !trains.isOccupied(section) && (section == Leg.NONE || !claimedSections.get(section));
    }

    public void transfer(StateTransfer state) {
        breach = null;
        readings.clear();
        machines.transfer(state);
        lineside.transfer(state);
        trains.transfer(state);
    }
}
