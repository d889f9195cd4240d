package org.railbench.exchange.layouts.railjson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.railbench.exchange.layouts.source.Fork;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.model.diagnostics.Wording;
import org.railbench.plan.Spot;

/** Reads RailJSON's switches. A type names ports, and groups of port pairs that are open together. */
final class Switches {
    private static final Map<String, Map<String, List<List<String>>>> BUILT_IN = Map.of(
            "link", groups("STATIC A B"),
            "point_switch", groups("A_B1 A B1", "A_B2 A B2"),
            "crossing", groups("STATIC A1 B1", "STATIC A2 B2"),
            "single_slip_switch", groups("STATIC A1 B1", "STATIC A2 B2", "A1_B2 A1 B2"),
            "double_slip_switch", groups("A1_B1 A1 B1", "A2_B2 A2 B2", "A1_B2 A1 B2", "A2_B1 A2 B1"));
    private static final Set<Set<String>> STRAIGHT_ACROSS = Set.of(Set.of("A1", "B1"), Set.of("A2", "B2"));

    /** By how much one leg must bend more than the other to count as the diverging one, in radians. */
    private static final double CLEAR_BEND = 0.01;

    private final Map<String, Map<String, List<List<String>>>> types = new HashMap<>(BUILT_IN);
    private final Map<List<String>, List<Way>> waysByGroup = new HashMap<>();
    private final Map<String, Stretch> tracks;
    private final Survey survey;

    Switches(Tag root, Map<String, Stretch> tracks, Survey survey) {
        this.tracks = tracks;
        this.survey = survey;
        root.all("extended_switch_types|switch_types").forEach(this::addType);
        root.all("switches").forEach(this::addSwitch);
        for (Tag link : root.all("track_section_links")) {
            survey.forks().add(Fork.link(link.label(""), end(link, link.first("src")), end(link, link.first("dst"))));
        }
    }

    List<Way> waysOf(String id, String group) {
        return waysByGroup.getOrDefault(List.of(id, group), List.of());
    }

    private static Map<String, List<List<String>>> groups(String... rows) {
        Map<String, List<List<String>>> groups = new LinkedHashMap<>();
        for (String row : rows) {
            List<String> words = List.of(row.split(" "));
            groups.computeIfAbsent(words.get(0), unused -> new ArrayList<>()).add(words.subList(1, 3));
        }
        return groups;
    }

    private void addType(Tag type) {
        Map<String, List<List<String>>> groups = new LinkedHashMap<>();
        for (Tag all : type.settle().all("groups")) {
            for (Tag pair : all.children()) {
                groups.computeIfAbsent(pair.name(), unused -> new ArrayList<>())
                        .add(List.of(pair.get("src"), pair.get("dst")));
            }
        }
        types.put(type.id(), groups);
    }

    private void addSwitch(Tag tag) {
        String type = RailJsonReader.reference(tag, "switch_type");
        if (!types.containsKey(type)) {
            throw tag.problem("Switch %s is of type \"%s\", which the file does not define.".formatted(tag.id(), type));
        }
        Map<String, Stretch.End> ports = new HashMap<>();
        tag.all("ports")
                .forEach(all ->
                        all.children().forEach(port -> ports.put(port.name(), end(tag, Optional.of(port.read())))));
        Map<Set<String>, Way> ways = new LinkedHashMap<>();
        types.get(type).values().stream().flatMap(List::stream).forEach(pair -> {
            if (!ports.keySet().containsAll(pair)) {
                throw tag.problem("Switch %s needs the ports %s.".formatted(tag.id(), Wording.and(pair)));
            }
            ways.putIfAbsent(
                    Set.copyOf(pair), new Way(ports.get(pair.get(0)), ports.get(pair.get(1)), Way.Course.UNKNOWN));
        });
        setCourses(RailJsonReader.label(tag), ways);
        types.get(type)
                .forEach((group, pairs) -> waysByGroup.put(
                        List.of(tag.id(), group),
                        pairs.stream().map(pair -> ways.get(Set.copyOf(pair))).toList()));
        survey.forks().add(new Fork(RailJsonReader.label(tag), List.copyOf(ways.values()), Drive.POWERED));
    }

    /** The format does not say which leg of a point is straight, so that is judged by the geometry. */
    private void setCourses(Label label, Map<Set<String>, Way> ways) {
        if (ways.keySet().containsAll(STRAIGHT_ACROSS)) {
            ways.replaceAll((pair, way) -> withCourse(way, STRAIGHT_ACROSS.contains(pair)));
            return;
        }
        List<Way> legs = ways.values().stream()
                .sorted(Comparator.comparingDouble(Switches::bend))
                .toList();
        if (legs.size() > 1 && legs.get(0).meets(legs.get(1)) && bend(legs.get(1)) - bend(legs.get(0)) > CLEAR_BEND) {
            ways.replaceAll((pair, way) -> withCourse(way, way.equals(legs.get(0))));
            ways.forEach((pair, way) -> {
                if (way.course() == Way.Course.STRAIGHT) {
                    survey.note(Topic.STRAIGHT_BY_GEOMETRY, label + " " + String.join("_", new TreeSet<>(pair)));
                }
            });
        }
    }

    private static Way withCourse(Way way, boolean straight) {
        return new Way(way.one(), way.other(), straight ? Way.Course.STRAIGHT : Way.Course.DIVERGING);
    }

    /** How far a train turns on this way; not a number if a track is not drawn. */
    private static double bend(Way way) {
        return Math.abs(Math.IEEEremainder(heading(way.one()) + Math.PI - heading(way.other()), 2 * Math.PI));
    }

    private static double heading(Stretch.End end) {
        NavigableMap<Double, Spot> drawn = end.stretch().drawn();
        List<Spot> corners = (end.upper() ? drawn.descendingMap() : drawn)
                .values().stream().limit(2).toList();
        if (corners.size() < 2) {
            return Double.NaN;
        }
        Spot step = corners.get(1).minus(corners.get(0));
        return Math.atan2(step.y(), step.x());
    }

    private Stretch.End end(Tag owner, Optional<Tag> port) {
        String track = port.map(tag -> RailJsonReader.reference(tag, "track")).orElse("");
        String endpoint = port.map(tag -> tag.get("endpoint")).orElse("");
        if (!tracks.containsKey(track) || !List.of("BEGIN", "END").contains(endpoint)) {
            throw owner.problem("%s joins the end \"%s\" of track \"%s\", which the file does not have."
                    .formatted(owner.id(), endpoint, track));
        }
        return tracks.get(track).end(endpoint.equals("END"));
    }
}
