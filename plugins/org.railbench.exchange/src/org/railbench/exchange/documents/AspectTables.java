package org.railbench.exchange.documents;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.RouteKind;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Markup;

/** What each signal shows: at rest, and for each route by what the signal after it shows. */
final class AspectTables {
    private static final String NEVER = "–";
    private static final List<Aspect> AHEAD = List.of(Aspect.STOP, Aspect.FORTY_AND_CLEAR, Aspect.CLEAR);

    private final Station station;
    private final Map<String, Signal> signals;
    private final Map<String, Set<Aspect>> proceeding;

    AspectTables(Station station) {
        this.station = station;
        signals = station.infrastructure().signals().stream()
                .collect(Collectors.toMap(Signal::name, Function.identity()));
        proceeding = station.routes().stream()
                .filter(route -> route.kind() == RouteKind.TRAIN)
                .collect(Collectors.groupingBy(
                        Route::from,
                        Collectors.mapping(
                                route -> Aspect.proceed(isLimited(route), Aspect.CLEAR), Collectors.toSet())));
    }

    static void write(Station station, Markup out) {
        if (station.infrastructure().signals().isEmpty()) {
            out.paragraph("The station has no signals.");
        } else {
            new AspectTables(station).writeTables(out);
        }
    }

    private void writeTables(Markup out) {
        List<Signal> all = station.infrastructure().signals();
        Map<ElementEnd, ElementEnd> joins = Terms.joins(station.infrastructure());
        out.denseTable(
                List.of("Signal", "Kind", "Place", "Lamps", "At rest", "Announces"),
                all.stream()
                        .map(signal -> List.of(
                                signal.name(),
                                Wording.word(signal.type()) + (signal.repeater() ? ", repeater" : ""),
                                Terms.place(signal, joins),
                                signal.lamps().isEmpty() ? "not stated" : Wording.commas(Terms.lamps(signal)),
                                signal.type().restingAspect().toString(),
                                signal.announces().orElse("")))
                        .toList());
        out.element("h3", "Aspects")
                .paragraph("A dash marks a case that cannot arise. Any limit below the line speed is signalled as 40."
                        + " Where a signal lacks a lamp, the aspect that it falls back to is given.");
        out.denseTable(
                List.of("Route", "Signal", "Next", "Next at stop", "Next limited to 40", "Next at line speed"),
                Stream.concat(
                                station.routes().stream().map(this::row),
                                all.stream()
                                        .filter(signal -> signal.announces().isPresent())
                                        .map(this::distantRow))
                        .toList());
    }

    List<String> row(Route route) {
        Signal signal = signals.get(route.from());
        return Stream.concat(
                        Stream.of(route.id(), route.from(), Wording.word(route.toKind()) + " " + route.to()),
                        AHEAD.stream().map(next -> canBeAhead(route, next) ? shown(signal, route, next) : NEVER))
                .toList();
    }

    private List<String> distantRow(Signal distant) {
        String main = distant.announces().orElseThrow();
        return Stream.concat(
                        Stream.of("(distant)", distant.name(), "signal " + main),
                        AHEAD.stream().map(next -> canShow(main, next) ? proceed(distant, false, next) : NEVER))
                .toList();
    }

    private boolean canBeAhead(Route route, Aspect next) {
        return route.toKind() == ElementKind.SIGNAL
                ? canShow(route.to(), next)
                : next == (route.toKind() == ElementKind.LINE ? Aspect.CLEAR : Aspect.STOP);
    }

    private boolean canShow(String signal, Aspect aspect) {
        return aspect == Aspect.STOP
                || proceeding.getOrDefault(signal, Set.of()).contains(aspect);
    }

    private String shown(Signal signal, Route route, Aspect next) {
        return route.kind() == RouteKind.SHUNT
                ? firstShown(signal, List.of(Aspect.SHUNTING_ALLOWED))
                : proceed(signal, isLimited(route), next);
    }

    private static String proceed(Signal signal, boolean limited, Aspect next) {
        return firstShown(signal, List.of(Aspect.proceed(limited, next), Aspect.proceed(limited, Aspect.STOP)));
    }

    private static String firstShown(Signal signal, List<Aspect> wanted) {
        Aspect shown = wanted.stream()
                .filter(aspect -> signal.lamps().isEmpty() || signal.lamps().containsAll(aspect.lamps()))
                .findFirst()
                .orElse(signal.type().restingAspect());
        return shown == wanted.get(0) ? shown.toString() : "%s (no lamp for %s)".formatted(shown, wanted.get(0));
    }

    private boolean isLimited(Route route) {
        return route.limit().orElse(Integer.MAX_VALUE)
                < station.infrastructure().speed().orElse(Integer.MAX_VALUE);
    }
}
