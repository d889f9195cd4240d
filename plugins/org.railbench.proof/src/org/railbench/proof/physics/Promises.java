package org.railbench.proof.physics;

import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Signal;

/** Judges whether each signal promises no more than the track ahead and the next signal allow. */
final class Promises {
    private final Tracks tracks;
    private final Machines machines;
    private final Lineside lineside;
    private final Trains trains;

    Promises(Tracks tracks, Machines machines, Lineside lineside, Trains trains) {
        this.tracks = tracks;
        this.machines = machines;
        this.lineside = lineside;
        this.trains = trains;
    }

    /**
     * @param way null for a distant signal
     * @param contested a section of the way that another movement is let into too, or NONE
     */
    Optional<Breach> judge(int signal, Way way, int contested) {
        Signal post = tracks.signals().get(signal);
        Aspect aspect = lineside.aspect(signal);
        String fault = way == null
                ? nextSignalFault(
                        aspect,
                        post.announces()
                                .map(main -> lineside.aspect(tracks.signal(main)))
                                .orElse(Aspect.STOP))
                : wayFault(aspect, way);
        if (fault == null && contested != Leg.NONE) {
            fault = "another train is let into section " + tracks.sections().get(contested) + " too";
        }
        if (fault != null) {
            return Optional.of(new Breach(Breach.Kind.PROMISE, post.name(), "", shows(post, aspect) + fault));
        }
        if (way != null
                && way.last().leavesStation()
                && !lineside.hasConsent(way.last().element().name())) {
            return Optional.of(new Breach(
                    Breach.Kind.CONSENT,
                    post.name(),
                    way.last().element().name(),
                    shows(post, aspect) + "there is no consent for " + way.last()));
        }
        return Optional.empty();
    }

    private static String shows(Signal signal, Aspect aspect) {
        return "signal " + signal.name() + " shows " + aspect + ", but ";
    }

    private String wayFault(Aspect aspect, Way way) {
        if (way.blockedBy() != null) {
            return way.blockedBy()
                    + (machines.position(way.blockedBy().point()) == null ? " is moving" : " lies against the train");
        }
        boolean forTrain = aspect.admitsTrain();
        for (Leg leg : way.legs()) {
            String fault = leg.section() == way.start().section()
                    ? null
                    : sectionFault(
                            leg.section(),
                            !forTrain && leg.section() == way.last().section());
            if (fault == null && forTrain) {
                fault = speedFault(aspect, leg);
            }
            if (fault != null) {
                return fault;
            }
        }
        return forTrain ? nextSignalFault(aspect, aspectAtEndOf(way)) : null;
    }

    private String sectionFault(int section, boolean mayBeOccupied) {
        if (section == lineside.unknownSection()) {
            return "section " + tracks.sections().get(section) + " is unknown";
        }
        if (!mayBeOccupied && trains.isOccupied(section)) {
            return "a train is in section " + tracks.sections().get(section);
        }
        String crossing = machines.openCrossingOn(section);
        return crossing == null ? null : "level crossing " + crossing + " is open";
    }

    private String speedFault(Aspect aspect, Leg leg) {
        int lineSpeed = tracks.infrastructure().speed().orElse(Integer.MAX_VALUE);
        int promised = aspect.limitsSpeed() ? Math.min(lineSpeed, Aspect.LIMITED_KMH) : lineSpeed;
        int allowed = leg.element().divergingSpeed().orElse(Integer.MAX_VALUE);
        return leg.isDiverging() && allowed < promised ? leg + " allows only " + allowed + " km/h" : null;
    }

    private Aspect aspectAtEndOf(Way way) {
        if (way.last().leavesStation()) {
            return Aspect.CLEAR;
        }
        Aspect permission = lineside.permissionAt(way.last());
        return permission == null ? Aspect.STOP : permission;
    }

    private static String nextSignalFault(Aspect aspect, Aspect next) {
        boolean cautious = aspect == Aspect.CAUTION || aspect == Aspect.FORTY_AND_CAUTION;
        boolean announcesLineSpeed = aspect == Aspect.CLEAR || aspect == Aspect.FORTY_AND_CLEAR;
        return !cautious && !next.admitsTrain() || announcesLineSpeed && next.limitsSpeed()
                ? "what follows is " + next
                : null;
    }
}
