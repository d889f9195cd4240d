package org.railbench.station.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Lamp;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.names.Names;

/** Checks that each signal has the lamps for the aspects that the table needs. */
public final class AspectCheck {
    private final Layout layout;
    private final Reporter reporter;
    private final Map<String, List<Route>> routesByStart;

    public AspectCheck(Layout layout, List<Route> routes, Reporter reporter) {
        this.layout = layout;
        this.reporter = reporter;
        this.routesByStart = routes.stream().collect(Collectors.groupingBy(Route::from));
    }

    /** A signal whose lamps are neither declared nor wired is given none here, and its aspects are not judged. */
    public void run(SignalPost signal, List<Lamp> lamps) {
        boolean distant = signal.getKind() == SignalKind.DISTANT;
        if (distant && layout.announcedBy(signal).isEmpty()) {
            reporter.report(
                    StationCheck.DISTANT_UNCLEAR,
                    signal,
                    Names.subject(signal)
                            + " does not lead to exactly one main signal, so it will always show caution.");
        }
        if (lamps.isEmpty() || !showsStop(signal, lamps)) {
            return;
        }
        if (signal.isRepeater() && !lamps.contains(Lamp.WHITE)) {
            reporter.report(
                    StationCheck.ASPECT_NOT_SHOWN,
                    signal,
                    Names.subject(signal) + " is a repeater, but has no white lamp to show that.");
        }
        Map<Aspect, String> needed = distant ? distantAspects(signal) : routeAspects(signal);
        needed.keySet().removeIf(aspect -> lamps.containsAll(aspect.lamps()));
        Optional<Aspect> lostLimit = needed.keySet().stream()
                .filter(aspect ->
                        aspect == Aspect.EXPECT_FORTY || aspect.limitsSpeed() && !lamps.contains(Lamp.YELLOW2))
                .findFirst();
        lostLimit.or(() -> needed.keySet().stream().findFirst()).ifPresent(aspect -> {
            List<String> lacking = aspect.lamps().stream()
                    .filter(lamp -> !lamps.contains(lamp))
                    .map(lamp -> Wording.word(lamp))
                    .toList();
            reporter.report(
                    lostLimit.isPresent() ? StationCheck.SPEED_ASPECT_LOST : StationCheck.ASPECT_NOT_SHOWN,
                    signal,
                    "%s has no %s lamp, so it cannot show \"%s\" for %s.%s"
                            .formatted(
                                    Names.subject(signal),
                                    Wording.or(lacking),
                                    aspect,
                                    needed.get(aspect),
                                    lostLimit.isPresent() ? " The driver would not learn of the speed limit." : ""));
        });
    }

    private boolean showsStop(SignalPost signal, List<Lamp> lamps) {
        List<Lamp> anyOf =
                switch (signal.getKind()) {
                    case DISTANT -> List.of(Lamp.YELLOW);
                    case SHUNT -> List.of(Lamp.BLUE, Lamp.RED);
                    default -> List.of(Lamp.RED);
                };
        if (!Collections.disjoint(anyOf, lamps)) {
            return true;
        }
        reporter.report(
                StationCheck.NO_STOP_LAMP,
                signal,
                "%s has no %s lamp, so it cannot show its most restrictive aspect."
                        .formatted(Names.subject(signal), Wording.or(anyOf).toLowerCase(Locale.ROOT)));
        return false;
    }

    private Map<Aspect, String> distantAspects(SignalPost distant) {
        Map<Aspect, String> needed = new EnumMap<>(Aspect.class);
        layout.announcedBy(distant)
                .ifPresent(main -> shownAt(main.getName())
                        .forEach(next -> needed.put(Aspect.proceed(false, next), Names.describe(main))));
        return needed;
    }

    private Map<Aspect, String> routeAspects(SignalPost signal) {
        Map<Aspect, String> needed = new EnumMap<>(Aspect.class);
        for (Route route : routesByStart.getOrDefault(signal.getName(), List.of())) {
            Set<Aspect> ahead =
                    switch (route.toKind()) {
                        case LINE -> Set.of(Aspect.CLEAR);
                        case SIGNAL -> shownAt(route.to());
                        default -> Set.of(Aspect.STOP);
                    };
            for (Aspect next : ahead) {
                needed.putIfAbsent(
                        route.kind() == RouteKind.SHUNT
                                ? Aspect.SHUNTING_ALLOWED
                                : Aspect.proceed(isLimited(route), next),
                        "route " + route.id());
            }
        }
        return needed;
    }

    /** What a signal can show, as far as it matters to the signal before it. */
    private Set<Aspect> shownAt(String signal) {
        Set<Aspect> shown = EnumSet.of(Aspect.STOP);
        for (Route route : routesByStart.getOrDefault(signal, List.of())) {
            if (route.kind() == RouteKind.TRAIN) {
                shown.add(Aspect.proceed(isLimited(route), Aspect.CLEAR));
            }
        }
        return shown;
    }

    private boolean isLimited(Route route) {
        return route.limit().stream().anyMatch(layout::restricts);
    }
}
