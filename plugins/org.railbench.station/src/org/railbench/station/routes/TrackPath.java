package org.railbench.station.routes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Turnout;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;

/**
 * A way over the layout from a signal, as it really is, whatever the table says.
 *
 * @param end a signal, a line or a buffer
 */
public record TrackPath(RouteKind kind, SignalPost start, Named end, List<Passage> passages) {
    /** The sections entered, in order. The rest of a section in which the signal stands is not entered. */
    public List<String> sections() {
        List<String> sections = new ArrayList<>();
        for (Passage passage : passages) {
            if (!passage.entry().isInsideSection() && passage.node().section() != null) {
                sections.add(passage.node().section());
            }
        }
        return sections;
    }

    public List<PointSetting> points() {
        List<PointSetting> points = new ArrayList<>();
        for (Passage passage : passages) {
            if (passage.setting() != null) {
                points.add(passage.setting());
            }
        }
        return points;
    }

    /** The stretch between a signal inside a section and that section's end, which no row can prove free. */
    public List<Passage> unprovenStart() {
        return passages.stream()
                .takeWhile(passage -> passage.entry().isInsideSection())
                .toList();
    }

    /** The point taken on its diverging leg that allows the lowest speed, if any states one. */
    public Optional<Turnout> slowestTurnout() {
        Turnout slowest = null;
        for (Passage passage : passages) {
            if (passage.node().element() instanceof Turnout turnout
                    && turnout.getDivergingSpeed() != null
                    && passage.setting().position() == PointPosition.DIVERGING
                    && (slowest == null || turnout.getDivergingSpeed() < slowest.getDivergingSpeed())) {
                slowest = turnout;
            }
        }
        return Optional.ofNullable(slowest);
    }

    /** The limit in km/h that the points put on a train, if it is below the line speed. */
    public OptionalInt limitOfPoints(Layout layout) {
        return slowestTurnout().stream()
                .mapToInt(Turnout::getDivergingSpeed)
                .filter(speed -> kind == RouteKind.TRAIN && layout.restricts(speed))
                .findFirst();
    }

    public List<String> levelCrossings(Layout layout) {
        Set<String> crossings = new LinkedHashSet<>();
        passages.forEach(passage ->
                crossings.addAll(layout.levelCrossingsOn(passage.node().section())));
        return List.copyOf(crossings);
    }

    /** Whether a train would have to go slower than any aspect can tell it. */
    public boolean isTooSlowToSignal(Layout layout) {
        return kind == RouteKind.TRAIN
                && slowestTurnout()
                        .map(Turnout::getDivergingSpeed)
                        .filter(speed -> speed < Aspect.LIMITED_KMH && layout.restricts(speed))
                        .isPresent();
    }

    /** Whether the points can lie this way at all. */
    boolean canBeSet(Layout layout) {
        return passages.stream().noneMatch(Passage::isAgainstReturningPoint)
                && (layout.couplings().isEmpty()
                        || layout.coupled().contradiction(points()).isEmpty());
    }
}
