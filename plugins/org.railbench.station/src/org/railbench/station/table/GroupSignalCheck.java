package org.railbench.station.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;
import org.railbench.station.routes.PathFinder;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.routes.TrackPath;

/** Checks that signals which share lamps lead the same way, since a driver at any of them sees those lamps. */
public final class GroupSignalCheck {
    private GroupSignalCheck() {}

    /** The wiring must have no errors. */
    public static void run(StationIndex index, Layout layout, Reporter reporter) {
        PathFinder finder = new PathFinder(layout);
        index.all(ModuleBlock.class).stream()
                .flatMap(module -> module.getRegisters().stream())
                .filter(line -> line.getTargets().size() > 1)
                .forEach(line -> check(line, finder, reporter));
    }

    private static void check(RegisterLine line, PathFinder finder, Reporter reporter) {
        SignalPost first = (SignalPost) line.getTargets().get(0).getTarget();
        Set<TrackEnd> shared = endsPassed(first, finder);
        for (Reference member : line.getTargets().subList(1, line.getTargets().size())) {
            SignalPost signal = (SignalPost) member.getTarget();
            shared.retainAll(endsPassed(signal, finder));
            if (shared.isEmpty() || kindOf(signal) != kindOf(first)) {
                reporter.report(
                        StationCheck.BAD_GROUP_SIGNAL,
                        member,
                        ("%s cannot share its lamps with %s. The members of a group are all main or all shunt signals,"
                                        + " and lead onto one track in one direction.")
                                .formatted(Names.subject(signal), first.getName()));
                return;
            }
        }
    }

    private static RouteKind kindOf(SignalPost signal) {
        return signal.getKind() == SignalKind.SHUNT ? RouteKind.SHUNT : RouteKind.TRAIN;
    }

    /** The ends by which the signal's paths enter an element; none if that cannot be told. */
    private static Set<TrackEnd> endsPassed(SignalPost signal, PathFinder finder) {
        Set<TrackEnd> ends = new HashSet<>();
        try {
            for (TrackPath path : signal.getKind() == SignalKind.DISTANT
                    ? List.<TrackPath>of()
                    : finder.from(signal, kindOf(signal))) {
                path.passages()
                        .forEach(passage -> ends.add(
                                passage.exit() == null
                                        ? passage.entry()
                                        : passage.exit().joined()));
            }
        } catch (TooManyRoutesException unknown) {
            ends.clear();
        }
        return ends;
    }
}
