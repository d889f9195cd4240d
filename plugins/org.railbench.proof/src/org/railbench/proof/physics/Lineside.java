package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.Output;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.internal.StateTransfer;

/** What stands beside the track: signals, track circuits and the neighbours' consent. */
public final class Lineside {
    private static final List<Aspect> ASPECTS = List.of(Aspect.values());

    private final Tracks tracks;
    private final List<Reading> readings;
    private final Aspect[] aspects;
    private final List<String> consents = new ArrayList<>();
    private final List<String> lines;
    private int unknownSection = Leg.NONE;

    Lineside(Tracks tracks, List<Reading> readings) {
        this.tracks = tracks;
        this.readings = readings;
        aspects = new Aspect[tracks.signals().size()];
        tracks.signals()
                .forEach(signal ->
                        show(new Output.Signal(signal.name(), signal.type().restingAspect())));
        lines = tracks.infrastructure().elements().stream()
                .filter(element -> element.kind() == ElementKind.LINE)
                .map(TrackElement::name)
                .toList();
        lines.forEach(line -> answer(new Output.Consent(line, false)));
    }

    public Aspect aspect(int signal) {
        return aspects[signal];
    }

    void show(Output.Signal order) {
        aspects[tracks.signal(order.name())] = order.aspect();
        readings.add(new Reading.Signal(order.name(), Optional.of(order.aspect())));
    }

    /** The aspect of one of the leg's signals that lets a movement pass; null if there is none. */
    Aspect permissionAt(Leg leg) {
        for (int signal : leg.signals()) {
            if (permits(aspects[signal])) {
                return aspects[signal];
            }
        }
        return null;
    }

    static boolean permits(Aspect aspect) {
        return aspect != Aspect.STOP && aspect != Aspect.SHUNTING_FORBIDDEN;
    }

    /** The neighbour agrees whenever he is asked. */
    void answer(Output.Consent order) {
        consents.remove(order.line());
        if (order.requested()) {
            consents.add(order.line());
            Collections.sort(consents);
        }
        readings.add(new Reading.Consent(order.line(), Optional.of(order.requested())));
    }

    public boolean hasConsent(String line) {
        return consents.contains(line);
    }

    /** The one section whose track circuit has failed; negative if none has. */
    public int unknownSection() {
        return unknownSection;
    }

    void setUnknownSection(int section) {
        unknownSection = section;
    }

    void reportCircuit(int section, boolean hasTrain) {
        if (section != Leg.NONE) {
            Occupancy known = hasTrain ? Occupancy.OCCUPIED : Occupancy.FREE;
            readings.add(new Reading.Section(
                    tracks.sections().get(section), section == unknownSection ? Occupancy.UNKNOWN : known));
        }
    }

    void transfer(StateTransfer state) {
        for (int signal = 0; signal < aspects.length; signal++) {
            aspects[signal] = state.constant(ASPECTS, aspects[signal]);
        }
        state.someOf(lines, consents);
        unknownSection = state.number(unknownSection - Leg.NONE) + Leg.NONE;
    }
}
