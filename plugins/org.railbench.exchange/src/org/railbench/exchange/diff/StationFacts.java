package org.railbench.exchange.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railbench.exchange.documents.Terms;
import org.railbench.interlocking.Conflicts;
import org.railbench.interlocking.Coupling;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Register;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.model.diagnostics.Wording;

/** States everything in a station but its name and its drawing positions. */
final class StationFacts {
    static final String CONFLICTS = "conflicts";
    static final String OVERLAP = "overlap";

    private final Facts facts = new Facts();
    private final Map<ElementEnd, ElementEnd> joins;
    private final Map<String, List<String>> couples = new HashMap<>();

    private StationFacts(Infrastructure layout) {
        joins = Terms.joins(layout);
        layout.couplings().forEach(this::couple);
    }

    static Facts of(Station station) {
        return new StationFacts(station.infrastructure()).state(station);
    }

    private Facts state(Station station) {
        Infrastructure layout = station.infrastructure();
        facts.about(Subject.LINE_SPEED).one("value", Terms.speed(layout.speed()));
        Terms.timers(station.timers()).forEach(facts.about(Subject.TIMERS)::one);
        layout.elements().forEach(this::element);
        layout.elements().forEach(this::member);
        layout.signals().forEach(this::signal);
        layout.levelCrossings()
                .forEach(road -> facts.about(Subject.of(ElementKind.LEVEL_CROSSING, road.name()))
                        .unordered("sections", road.sections()));
        Conflicts conflicts = Conflicts.of(station);
        station.routes()
                .forEach(route -> route(route)
                        .unordered(
                                CONFLICTS,
                                conflicts.with(route).stream().map(Route::id).toList()));
        Terms.bus(layout.wiring().bus()).forEach(facts.about(Subject.BUS)::one);
        layout.wiring().modules().forEach(this::module);
        return facts;
    }

    /** Told from each member's straight or off position, so that a couple written the other way round is the same. */
    private void couple(Coupling coupling) {
        for (PointSetting member : coupling.members()) {
            boolean turned = member.position() == PointPosition.DIVERGING || member.position() == PointPosition.ON;
            PointSetting own = turned ? member.opposite() : member;
            couples.put(
                    member.point(),
                    coupling.members().stream()
                            .filter(other -> !other.equals(member))
                            .map(other -> (turned ? other.opposite() : other) + " when " + own)
                            .toList());
        }
    }

    private void element(TrackElement element) {
        Facts.Sheet sheet = facts.about(Subject.of(element.kind(), element.name()))
                .one("section", element.section().orElse(""))
                .one("length", Terms.length(element.length()))
                .one("diverging speed", Terms.speed(element.divergingSpeed()));
        if (element.drive() != TrackElement.Drive.NONE) {
            sheet.one("drive", Wording.word(element.drive()))
                    .unordered("coupling", couples.getOrDefault(element.name(), List.of()));
        }
        for (TrackPort port : TrackPort.values()) {
            ElementEnd far = joins.get(new ElementEnd(element.kind(), element.name(), port));
            if (far != null) {
                boolean plain = port == TrackPort.A || port == TrackPort.B;
                sheet.unordered(plain ? "connections" : "connection at " + Wording.word(port), List.of(Terms.end(far)));
            }
        }
    }

    private void member(TrackElement element) {
        element.section()
                .ifPresent(section -> facts.about(Subject.of(ElementKind.SECTION, section))
                        .unordered("elements", List.of(Subject.of(element.kind(), element.name()))));
    }

    private void signal(Signal signal) {
        facts.about(Subject.of(ElementKind.SIGNAL, signal.name()))
                .one("kind", Wording.word(signal.type()) + (signal.repeater() ? " repeater" : ""))
                .one("place", Terms.place(signal, joins) + port(signal.at()))
                .ordered("lamps", Terms.lamps(signal))
                .one("announces", signal.announces().orElse(""));
    }

    /** In a ring of two tracks, only the port tells one joint from the other. */
    private String port(ElementEnd end) {
        long alike = Stream.of(TrackPort.A, TrackPort.B)
                .map(port -> joins.get(new ElementEnd(end.kind(), end.element(), port)))
                .filter(far -> far != null && Terms.end(far).equals(Terms.end(joins.get(end))))
                .count();
        return alike > 1 ? ", leaving by port " + Wording.word(end.port()) : "";
    }

    private Facts.Sheet route(Route route) {
        return facts.about(Subject.route(route.id()))
                .one("kind", route.kind().toString())
                .one("start", "signal " + route.from())
                .one("end", Subject.of(route.toKind(), route.to()).toString())
                .ordered("sections", route.sections())
                .unordered("points", route.points())
                .one("limit", Terms.speed(route.limit()))
                .unordered("flank protection", route.flank())
                .unordered("fouling sections", route.fouling())
                .ordered(OVERLAP, route.overlap())
                .unordered(OVERLAP + " points", route.overlapPoints())
                .unordered("level crossings", route.levelCrossings())
                .unordered("declared conflicts", route.declaredConflicts());
    }

    private void module(FieldModule module) {
        Facts.Sheet sheet = facts.about(Subject.module(module.address())).one("board", module.board());
        for (Register register : module.registers()) {
            sheet.one(
                    Wording.word(register.direction()) + " " + register.number(),
                    Wording.word(register.kind()) + " " + register.element() + " on " + Terms.pins(register));
        }
    }
}
