package org.railbench.ui.monitor.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.plan.Box;
import org.railbench.plan.Ink;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;

/** Draws a station's plan in one state. It never changes, and any thread may make it. */
public final class StationPicture {

    private final Station station;
    private final Plan plan;
    private final TrackPicture track;
    private final Map<String, Signal> signals = new HashMap<>();
    private final List<Mark> joints;
    private final Box bounds;

    public StationPicture(Station station) {
        this.station = station;
        plan = Plan.of(station.infrastructure());
        track = new TrackPicture(station, plan);
        station.infrastructure().signals().forEach(signal -> signals.put(signal.name(), signal));
        joints = plan.joints().stream()
                .flatMap(joint -> joint.marks().stream())
                .map(shape -> Marks.of(shape, Hue.FAINT))
                .toList();
        Box tight = plan.bounds();
        bounds = new Box(tight.left() - 3.5, tight.top() - 1.5, tight.right() + 3.5, tight.bottom() + 1.5);
    }

    public Station station() {
        return station;
    }

    public Plan plan() {
        return plan;
    }

    /** With room for what is written beside the symbols. */
    public Box bounds() {
        return bounds;
    }

    /** The marks that no state changes. */
    public List<Mark> joints() {
        return joints;
    }

    public List<Mark> marksOf(Symbol symbol, PanelState state) {
        String name = symbol.key().name();
        return switch (symbol.key().kind()) {
            case SIGNAL -> signal(symbol, signals.get(name), state.field().aspect(name), state.awaited(name));
            case LEVEL_CROSSING -> road(symbol, state.field().isClosed(name));
            case SECTION ->
                symbol.marks().stream().map(shape -> Marks.of(shape, Hue.FAINT)).toList();
            default -> track.marksOf(symbol, state.field());
        };
    }

    /** What a click there means: a signal, road or name if there is one, and else the nearest rail. */
    public Optional<Key> keyAt(Spot spot, double reach) {
        return nearest(spot, reach / 2, Symbol::marks)
                .or(() -> nearest(spot, reach / 2, Symbol::shapes))
                .or(() -> nearest(spot, reach, Symbol::shapes));
    }

    private Optional<Key> nearest(Spot spot, double reach, Function<Symbol, List<Shape>> shapes) {
        return plan.symbols().stream()
                .filter(symbol -> shapes.apply(symbol).stream()
                        .anyMatch(shape -> shape.ink() != Ink.LEADER && shape.isNear(spot, reach)))
                .min(Comparator.comparingDouble(
                        symbol -> symbol.bounds().centre().distanceTo(spot)))
                .map(Symbol::key);
    }

    /** Where to point at a thing: a signal's head, or else its name. */
    public Spot handleOf(Key key) {
        Symbol symbol = plan.symbol(key).orElseThrow();
        return key.kind() == ElementKind.SIGNAL
                ? symbol.corners().get(0)
                : Marks.nameOf(symbol)
                        .map(Shape.Text::centre)
                        .orElse(symbol.bounds().centre());
    }

    private List<Mark> signal(Symbol symbol, Signal signal, Optional<Aspect> aspect, Optional<Aspect> awaited) {
        SignalLook look = SignalLook.of(signal.type(), aspect);
        List<Mark> marks = new ArrayList<>();
        for (Shape shape : symbol.marks()) {
            switch (shape.ink()) {
                case MAIN_SIGNAL, DISTANT_SIGNAL, SHUNT_SIGNAL -> marks.addAll(look.head(shape));
                case NAME -> marks.add(Marks.of(shape, Hue.LABEL));
                case LEADER -> marks.add(Marks.of(shape, Hue.FAINT));
                default -> marks.add(Marks.of(shape, look.hue()));
            }
        }
        if (awaited.isPresent()) {
            marks.add(Marks.remark(
                    SignalLook.of(signal.type(), awaited).hue(), besideSignal(symbol, signal), "→ " + awaited.get()));
        } else if (look != SignalLook.STOP && look != SignalLook.UNKNOWN) {
            marks.add(Marks.remark(
                    look.hue(),
                    besideSignal(symbol, signal),
                    look == SignalLook.SHUNT ? "shunt" : aspect.orElseThrow().toString()));
        }
        return marks;
    }

    /** On the side that is away from its track. */
    private Spot besideSignal(Symbol symbol, Signal signal) {
        Spot head = symbol.corners().get(0);
        double rail = plan.symbol(Key.of(signal.at())).stream()
                .flatMap(element -> element.legs().stream())
                .filter(leg -> leg.end().equals(signal.at()))
                .mapToDouble(leg -> leg.rail()
                        .corners()
                        .get(leg.rail().corners().size() - 1)
                        .y())
                .findFirst()
                .orElse(head.y());
        return new Spot(symbol.bounds().centre().x(), head.y() + (head.y() < rail ? -1 : 1));
    }

    private static List<Mark> road(Symbol symbol, Optional<Boolean> closed) {
        Hue hue = closed.map(shut -> shut ? Hue.WHITE : Hue.FAINT).orElse(Hue.VIOLET);
        List<Mark> marks = new ArrayList<>();
        symbol.marks().forEach(shape -> marks.add(Marks.of(shape, shape.ink() == Ink.ROAD ? hue : Hue.LABEL)));
        Box road = Box.union(
                symbol.marks().stream().filter(shape -> shape.ink() == Ink.ROAD).map(Shape::bounds));
        if (closed.orElse(false)) {
            for (double y : new double[] {road.top() + 0.7, road.bottom() - 0.7}) {
                marks.add(new Mark.Line(hue, 0.25, new Spot(road.left(), y), new Spot(road.right(), y)));
            }
        }
        marks.add(Marks.remark(
                hue == Hue.FAINT ? Hue.GREY : hue,
                new Spot(road.centre().x(), road.bottom() + 0.6),
                closed.map(shut -> shut ? "closed" : "open").orElse("moving or unknown")));
        return marks;
    }
}
