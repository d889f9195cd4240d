package org.railbench.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackPort;

/** Draws the symbols: rails first, then roads and signals, and names in the room that is left. */
final class Symbols {
    private static final double ROAD_HALF_WIDTH = 0.5;
    private static final double ROAD_OVERHANG = 1.7;

    private final Graph graph;
    private final Space space = new Space();

    private Symbols(Graph graph) {
        this.graph = graph;
    }

    static List<Symbol> of(Graph graph, List<Joint> joints, Trackwork trackwork) {
        return new Symbols(graph).draw(joints, trackwork);
    }

    private List<Symbol> draw(List<Joint> joints, Trackwork trackwork) {
        List<Symbol> elements = Bridges.in(
                graph,
                graph.vertices().stream()
                        .map(vertex -> new Symbol(
                                vertex.key(), vertex.corners, TrackMarks.legs(vertex), TrackMarks.marks(vertex)))
                        .toList());
        elements.forEach(symbol -> symbol.shapes().forEach(space::take));
        joints.forEach(joint -> joint.marks().forEach(space::take));
        List<Symbol> others = new ArrayList<>();
        trackwork.levelCrossings().forEach(crossing -> road(crossing).ifPresent(others::add));
        for (Signal signal : trackwork.signals()) {
            End end = graph.end(signal.at());
            if (end != null) {
                others.add(
                        new SignalMarks(signal, end).draw(placeOf(new Key(ElementKind.SIGNAL, signal.name())), space));
            }
        }
        List<Symbol> all = new ArrayList<>();
        elements.forEach(symbol -> all.add(labelled(symbol)));
        all.addAll(others);
        graph.sectionNames().forEach(name -> sectionName(name).ifPresent(all::add));
        return all;
    }

    private Optional<Spot> placeOf(Key key) {
        return graph.placement(key).map(corners -> corners.get(0));
    }

    private Symbol labelled(Symbol symbol) {
        List<Shape> marks = new ArrayList<>(symbol.marks());
        marks.add(TrackMarks.label(graph.vertex(symbol.key()), space));
        return new Symbol(symbol.key(), symbol.corners(), symbol.legs(), List.copyOf(marks));
    }

    /** A track or line that is a section of its own has been named already. */
    private Optional<Symbol> sectionName(String name) {
        List<Vertex> members = graph.section(name);
        Vertex first = members.get(0);
        if (members.size() == 1
                && first.element.name().equals(name)
                && (first.is(ElementKind.TRACK) || first.is(ElementKind.LINE))) {
            return Optional.empty();
        }
        Spot middle = Box.around(members.stream().map(Vertex::centre).toList()).centre();
        Vertex nearest = Collections.min(
                members, Comparator.comparingDouble(member -> member.centre().distanceTo(middle)));
        Spot near = nearest.centre().y() == middle.y() ? middle : nearest.centre();
        int side = nearest.is(ElementKind.POINT)
                ? (int) nearest.end(TrackPort.DIVERGING).heading.y()
                : 1;
        return Optional.of(new Symbol(
                new Key(ElementKind.SECTION, name),
                List.of(),
                List.of(),
                List.of(space.label(Ink.SECTION_NAME, name, near, side))));
    }

    private Optional<Symbol> road(LevelCrossing crossing) {
        List<List<Vertex>> sections = crossing.sections().stream()
                .map(graph::section)
                .filter(members -> !members.isEmpty())
                .toList();
        if (sections.isEmpty()) {
            return Optional.empty();
        }
        Key key = new Key(ElementKind.LEVEL_CROSSING, crossing.name());
        RoadSite site = placeOf(key)
                .flatMap(wanted -> RoadSite.near(wanted, sections))
                .orElseGet(() -> RoadSite.amid(sections));
        Spot at = site.at();
        double top = site.top() - ROAD_OVERHANG;
        double bottom = site.bottom() + ROAD_OVERHANG;
        List<Shape> marks = new ArrayList<>();
        for (double edge : new double[] {-ROAD_HALF_WIDTH, ROAD_HALF_WIDTH}) {
            double x = at.x() + edge;
            marks.add(new Shape.Stroke(
                    Ink.ROAD,
                    new Spot(x + edge, top - 0.4),
                    new Spot(x, top),
                    new Spot(x, bottom),
                    new Spot(x + edge, bottom + 0.4)));
        }
        marks.forEach(space::take);
        marks.add(space.label(Ink.NAME, crossing.name(), new Spot(at.x(), top - 0.2), -1));
        return Optional.of(new Symbol(key, List.of(at), List.of(), marks));
    }
}
