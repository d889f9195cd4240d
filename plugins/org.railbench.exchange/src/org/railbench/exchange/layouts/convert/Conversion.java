package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.station.Drawing;
import org.railbench.station.StationAnalysis;

/** Turns a survey into a layout in the language. */
public final class Conversion {
    /** The language takes nine digits. */
    private static final double FARTHEST_POSITION = 999_999_999;

    private final Survey survey;
    private final Network network;
    private final List<Section> sections;
    private final Map<Label, Set<Section>> roads = new LinkedHashMap<>();
    private final Map<Label, String> roadNames = new HashMap<>();
    private final Map<String, Section> sectionsById = new HashMap<>();
    private List<Placement> placements = List.of();

    public Conversion(Survey survey) {
        this.survey = survey;
        network = Cutter.cut(survey);
        SignalPlaces.settle(network, survey);
        SignalKinds.settle(network, survey);
        sections = Sections.form(network, survey);
        sections.forEach(section -> section.labels.forEach(label -> sectionsById.put(label.id(), section)));
        SignalPlaces.noteThoseInsideSections(network, survey);
        findRoads();
        Tidying.run(network, sections, survey);
        Namer namer = new Namer(survey);
        Map<Label, String> stems = namer.stems("level crossing", roads.keySet());
        roads.keySet()
                .forEach(road -> namer.claim(
                        stems.get(road), true, List.of("level crossing"), name -> roadNames.put(road, name)));
        Naming.run(network, sections, namer);
    }

    private void findRoads() {
        survey.roadSections()
                .forEach((road, ids) -> roads.put(
                        road,
                        ids.stream()
                                .map(sectionsById::get)
                                .filter(Objects::nonNull)
                                .collect(Collectors.toCollection(LinkedHashSet::new))));
        for (Section section : sections) {
            section.pieces.stream()
                    .flatMap(piece -> piece.roads.stream())
                    .forEach(road -> roads.computeIfAbsent(road, unused -> new LinkedHashSet<>())
                            .add(section));
        }
        survey.stretches().stream()
                .flatMap(stretch -> stretch.marks().stream())
                .filter(Mark.Road.class::isInstance)
                .forEach(road -> roads.putIfAbsent(road.label(), Set.of()));
        roads.forEach((road, crossed) -> {
            if (crossed.isEmpty()) {
                survey.note(Topic.NO_PLACE, "level crossing " + road);
            }
        });
        roads.values().removeIf(Set::isEmpty);
    }

    public Lookup lookup() {
        Lookup lookup = new Lookup(
                new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), straightSpeeds());
        lookup.anchors().putAll(anchors());
        network.settings()
                .forEach((way, positions) -> lookup.settings()
                        .put(
                                way,
                                positions.entrySet().stream()
                                        .map(entry -> new PointSetting(entry.getKey().name, entry.getValue()))
                                        .toList()));
        network.pieces(ElementKind.DERAILER).forEach(piece -> lookup.derailers().put(piece.label.id(), piece.name));
        sectionsById.forEach((id, section) -> lookup.sections().put(id, section.name));
        roadNames.forEach((road, name) -> lookup.levelCrossings().put(road.id(), name));
        return lookup;
    }

    /** An id that two things have is no anchor, so that no route is led to the wrong one. */
    private Map<String, Lookup.Anchor> anchors() {
        Map<String, Set<Lookup.Anchor>> found = new HashMap<>();
        for (End end : network.ends()) {
            BiConsumer<String, Lookup.Kind> add = (id, kind) ->
                    found.computeIfAbsent(id, unused -> new HashSet<>()).add(new Lookup.Anchor(kind, end.named()));
            end.posts.forEach(post -> post.ids.forEach(id -> add.accept(id, Lookup.Kind.SIGNAL)));
            end.detectors.forEach(detector -> add.accept(detector.id(), Lookup.Kind.DETECTOR));
            if (end.piece.isTerminal()) {
                add.accept(end.piece.label.id(), Lookup.Kind.TERMINAL);
            }
        }
        return found.entrySet().stream()
                .filter(entry -> entry.getValue().size() == 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().iterator().next()));
    }

    /** Without a line speed, the fastest straight leg stands for it. */
    private Map<String, Integer> straightSpeeds() {
        List<Piece> stated = network.pieces().stream()
                .filter(piece -> piece.straightSpeed.isPresent())
                .toList();
        int fastest = stated.stream()
                .mapToInt(piece -> piece.straightSpeed.getAsInt())
                .max()
                .orElse(0);
        int full = survey.speed().orElse(Math.max(fastest, Aspect.LIMITED_KMH + 1));
        Map<String, Integer> slow = new HashMap<>();
        for (Piece piece : stated) {
            if (piece.straightSpeed.getAsInt() < full) {
                slow.put(piece.name, piece.straightSpeed.getAsInt());
                survey.note(Topic.SLOW_STRAIGHT, "%s %d km/h".formatted(piece.name, piece.straightSpeed.getAsInt()));
            } else if (survey.speed().isEmpty()) {
                survey.note(Topic.LINE_SPEED, "%s %d km/h".formatted(piece.name, full));
            }
        }
        return slow;
    }

    /** Settles the drawing positions, given the checked layout. */
    public void draw(StationAnalysis station) {
        if (survey.isExact()) {
            List<Placement> kept = new ArrayList<>();
            network.pieces().forEach(piece -> keep(piece.label, piece.kind, piece.name, kept));
            network.posts().forEach(post -> keep(post.label(), ElementKind.SIGNAL, post.name, kept));
            roads.keySet().forEach(road -> keep(road, ElementKind.LEVEL_CROSSING, roadNames.get(road), kept));
            placements = kept;
        } else if (survey.stretches().stream()
                .anyMatch(stretch -> !stretch.drawn().isEmpty())) {
            placements = Sketch.of(network.pieces());
            if (placements.isEmpty()
                    || !Legibility.isReadable(
                            Plan.of(Drawing.of(station.index()).withPlacements(placements)))) {
                placements = List.of();
                survey.note(Topic.DRAWING);
            }
        }
    }

    private void keep(Label label, ElementKind kind, String name, List<Placement> kept) {
        List<Spot> corners = survey.gridPlaces().getOrDefault(label.id(), List.of());
        if (corners.stream().anyMatch(corner -> corner.distanceTo(Spot.ORIGIN) > FARTHEST_POSITION)) {
            survey.note(Topic.DRAWING);
        } else if (!corners.isEmpty()) {
            kept.add(
                    new Placement(kind, name, corners.stream().map(Spot::onGrid).toList()));
        }
    }

    /** The whole file, with these rows as its table and these comments after them. */
    public String text(String stationName, List<String> rows, List<String> comments) {
        LayoutText text = new LayoutText(network, sections);
        text.begin(Namer.writable(stationName), survey);
        text.layout();
        roads.forEach((road, crossed) -> text.levelCrossing(roadNames.get(road), crossed));
        Map<String, Piece> movables = new HashMap<>();
        network.pieces().stream()
                .filter(piece -> piece.drive != Drive.NONE)
                .forEach(piece -> movables.put(piece.label.id(), piece));
        for (Map<String, PointPosition> couple : survey.couples().values()) {
            text.couple(couple.entrySet().stream()
                    .filter(member -> movables.containsKey(member.getKey()))
                    .map(member -> new PointSetting(movables.get(member.getKey()).name, member.getValue()))
                    .toList());
        }
        return text.end(rows, comments, placements);
    }
}
