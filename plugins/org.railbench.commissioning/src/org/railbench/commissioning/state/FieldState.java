package org.railbench.commissioning.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Interlocking;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Occupancy;
import org.railbench.interlocking.PointState;
import org.railbench.interlocking.Reading;
import org.railbench.interlocking.SectionState;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;

/**
 * The elements of a station. What is not listed is unknown.
 *
 * @param signals what each is read back to show
 * @param crossings whether each is closed to the road
 * @param consents by line: whether the interlocking holds it, or without one, whether the neighbour's input gives it
 */
public record FieldState(
        Map<String, SectionState> sections,
        Map<String, PointState> points,
        Map<String, Aspect> signals,
        Map<String, Boolean> crossings,
        Map<String, Boolean> consents) {

    public static final FieldState UNKNOWN = new FieldState(Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

    private static final SectionState UNKNOWN_SECTION =
            new SectionState(Occupancy.UNKNOWN, false, Optional.empty(), Optional.empty());
    private static final PointState UNKNOWN_POINT = new PointState(Optional.empty(), false, false, false);

    public FieldState {
        sections = Map.copyOf(sections);
        points = Map.copyOf(points);
        signals = Map.copyOf(signals);
        crossings = Map.copyOf(crossings);
        consents = Map.copyOf(consents);
    }

    /** As the interlocking sees it, with locks, closures and train numbers. */
    public static FieldState of(Interlocking interlocking) {
        Infrastructure infrastructure = interlocking.station().infrastructure();
        Parts parts = new Parts();
        infrastructure.sections().forEach(name -> parts.sections.put(name, interlocking.section(name)));
        for (TrackElement element : infrastructure.elements()) {
            String name = element.name();
            switch (element.kind()) {
                case POINT, SLIP, DERAILER -> parts.points.put(name, interlocking.point(name));
                case LINE -> parts.consents.put(name, interlocking.holdsConsent(name));
                default -> {
                    // The others have no state besides their section's.
                }
            }
        }
        for (Signal signal : infrastructure.signals()) {
            interlocking.confirmedAspect(signal.name()).ifPresent(shown -> parts.signals.put(signal.name(), shown));
        }
        for (LevelCrossing crossing : infrastructure.levelCrossings()) {
            interlocking.isClosed(crossing.name()).ifPresent(closed -> parts.crossings.put(crossing.name(), closed));
        }
        return parts.state();
    }

    /** From readings alone, of which the last for each element counts. */
    public static FieldState of(Collection<Reading> readings) {
        Parts parts = new Parts();
        readings.forEach(parts::take);
        return parts.state();
    }

    public SectionState section(String name) {
        return sections.getOrDefault(name, UNKNOWN_SECTION);
    }

    public PointState point(String name) {
        return points.getOrDefault(name, UNKNOWN_POINT);
    }

    public Optional<Aspect> aspect(String signal) {
        return Optional.ofNullable(signals.get(signal));
    }

    public Optional<Boolean> isClosed(String levelCrossing) {
        return Optional.ofNullable(crossings.get(levelCrossing));
    }

    public Optional<Boolean> consent(String line) {
        return Optional.ofNullable(consents.get(line));
    }

    private static final class Parts {
        private final Map<String, SectionState> sections = new HashMap<>();
        private final Map<String, PointState> points = new HashMap<>();
        private final Map<String, Aspect> signals = new HashMap<>();
        private final Map<String, Boolean> crossings = new HashMap<>();
        private final Map<String, Boolean> consents = new HashMap<>();

        void take(Reading reading) {
            if (reading instanceof Reading.Section section) {
                sections.put(
                        section.name(),
                        new SectionState(section.occupancy(), false, Optional.empty(), Optional.empty()));
            } else if (reading instanceof Reading.Point point) {
                points.put(point.name(), new PointState(point.position(), point.detected(), false, false));
            } else if (reading instanceof Reading.Signal signal) {
                signals.compute(signal.name(), (name, before) -> signal.aspect().orElse(null));
            } else if (reading instanceof Reading.Crossing crossing) {
                crossings.compute(
                        crossing.name(), (name, before) -> crossing.closed().orElse(null));
            } else if (reading instanceof Reading.Consent consent) {
                consents.compute(
                        consent.line(), (name, before) -> consent.given().orElse(null));
            }
        }

        FieldState state() {
            return new FieldState(sections, points, signals, crossings, consents);
        }
    }
}
