package org.railbench.interlocking.internal;

import org.railbench.interlocking.Reading;
import org.railbench.interlocking.Station;

/** The state of a station, by kind of equipment. */
public record Parts(
        Plan plan,
        Effects effects,
        Locks locks,
        Sections sections,
        Points points,
        Signals signals,
        Crossings crossings,
        Consents consents) {
    public Parts(Station station) {
        this(new Plan(station), new Effects());
    }

    private Parts(Plan plan, Effects effects) {
        this(plan, effects, new Locks(plan), new Sections(plan, effects));
    }

    private Parts(Plan plan, Effects effects, Locks locks, Sections sections) {
        this(
                plan,
                effects,
                locks,
                sections,
                new Points(plan, effects),
                new Signals(plan, effects),
                new Crossings(plan, effects, sections),
                new Consents(plan, effects, sections, locks));
    }

    public void read(Reading reading) {
        if (reading instanceof Reading.Section section) {
            sections.read(section);
        } else if (reading instanceof Reading.Point point) {
            points.read(point);
        } else if (reading instanceof Reading.Signal signal) {
            signals.read(signal);
        } else if (reading instanceof Reading.Crossing crossing) {
            crossings.read(crossing);
        } else if (reading instanceof Reading.Consent consent) {
            consents.read(consent);
        }
    }
}
