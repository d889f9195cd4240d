package org.railbench.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.DiagramEntry;
import org.railbench.model.rail.LineSpeed;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Track;
import org.railbench.model.rail.Turnout;
import org.railbench.model.reading.Values;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Checks speeds, lengths and what may be stated only once. */
final class ValueCheck {
    private static final int FASTEST_KMH = 400;
    private static final int LONGEST_METRES = 100_000;

    private ValueCheck() {}

    static void run(StationIndex index, Reporter reporter) {
        List<LineSpeed> speeds = index.all(LineSpeed.class);
        speeds.forEach(speed -> checkSpeed(speed, Literals.LINE_SPEED__KMH, reporter));
        speeds.stream()
                .skip(1)
                .forEach(speed -> reporter.report(
                        CommonCheck.STATED_TWICE,
                        speed,
                        "The station's speed is already stated on line %d. A route takes the word limit, a point the word diverging."
                                .formatted(reporter.lineOf(speeds.get(0)))));
        index.all(Turnout.class).forEach(turnout -> checkSpeed(turnout, Literals.TURNOUT__DIVERGING_SPEED, reporter));
        index.all(Row.class).forEach(row -> checkSpeed(row, Literals.ROW__LIMIT, reporter));
        for (Track track : index.all(Track.class)) {
            if (track.getLength() != null && (track.getLength() < 1 || track.getLength() > LONGEST_METRES)) {
                new Values(track, reporter)
                        .refuse(Literals.TRACK__LENGTH, "A length", "from 1 to " + LONGEST_METRES + " m");
            }
        }
        for (SignalPost signal : index.all(SignalPost.class)) {
            if (signal.isRepeater() && signal.getKind() != SignalKind.DISTANT) {
                reporter.report(
                        CommonCheck.BAD_VALUE,
                        signal,
                        Literals.SIGNAL_POST__REPEATER,
                        "Only a distant signal can be a repeater.");
            }
        }
        checkDiagram(index, reporter);
    }

    private static void checkSpeed(EObject owner, EAttribute feature, Reporter reporter) {
        if (owner.eGet(feature) instanceof Integer kmh && (kmh < 1 || kmh > FASTEST_KMH)) {
            new Values(owner, reporter).refuse(feature, "A speed", "from 1 to " + FASTEST_KMH + " km/h");
        }
    }

    private static void checkDiagram(StationIndex index, Reporter reporter) {
        Map<Named, DiagramEntry> placed = new HashMap<>();
        for (DiagramBlock diagram : index.all(DiagramBlock.class)) {
            for (DiagramEntry entry : diagram.getEntries()) {
                DiagramEntry earlier = entry.getTarget() == null ? null : placed.putIfAbsent(entry.getTarget(), entry);
                if (earlier != null) {
                    reporter.report(
                            CommonCheck.STATED_TWICE,
                            entry,
                            "%s is already placed on line %d."
                                    .formatted(Names.subject(entry.getTarget()), reporter.lineOf(earlier)));
                }
            }
        }
    }
}
