package org.railbench.exchange.layouts.railjson;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.RouteKind;
import org.railbench.plan.Spot;

/** Reads OSRD's RailJSON. */
public final class RailJsonReader {
    private static final String UP = "START_TO_STOP";
    private static final String DOWN = "STOP_TO_START";

    private final Survey survey;
    private final Map<String, Stretch> tracks = new HashMap<>();
    private final Set<String> placed = new HashSet<>();

    private RailJsonReader(Survey survey) {
        this.survey = survey;
    }

    public static void read(Tag root, Survey survey) {
        if (root.peek("track_sections").isEmpty()) {
            throw root.problem("This is JSON but no RailJSON infrastructure: it has no track_sections.");
        }
        survey.setFormat("RailJSON " + root.get("version"));
        RailJsonReader reader = new RailJsonReader(survey);
        root.all("track_sections").forEach(reader::addTrack);
        survey.count("tracks", reader.tracks.size());
        Switches switches = new Switches(root, reader.tracks, survey);
        reader.place(root, "buffer_stops", "buffers", (tag, at) -> new Mark.Terminal(label(tag), at, true));
        reader.place(root, "detectors", "detectors", (tag, at) -> new Mark.Detector(label(tag), at));
        reader.place(root, "signals", "signals", reader::signal);
        root.all("level_crossings").forEach(reader::addRoad);
        root.all("routes").forEach(route -> reader.addRoute(route, switches));
        survey.count("routes", survey.routes().size());
    }

    /** Ids are the engineers' own here, where there is no label. */
    static Label label(Tag tag) {
        return tag.label(tag.first("extensions", "sncf")
                .map(sncf -> sncf.get("label"))
                .filter(label -> !label.isEmpty())
                .orElse(tag.id()));
    }

    /** Early versions write a reference as an object with an id. */
    static String reference(Tag tag, String key) {
        return tag.first(key).map(target -> target.get("id")).orElse(tag.get(key));
    }

    private void addTrack(Tag tag) {
        double length = tag.requiredNumber("length");
        Stretch stretch = new Stretch(label(tag), length, true);
        if (length < 0 || tracks.put(tag.id(), stretch) != null) {
            throw tag.problem("Track " + tag.id() + (length < 0 ? " has a negative length." : " is there twice."));
        }
        List<Tag> corners = tag.all("geo", "coordinates");
        stretch.drawAlong(corners.stream()
                .map(corner -> new Spot(corner.requiredNumber("0"), -corner.requiredNumber("1")))
                .toList());
        survey.stretches().add(stretch);
    }

    private void place(Tag root, String key, String plural, MarkMaker maker) {
        List<Tag> tags = root.all(key);
        survey.count(plural, tags.size());
        for (Tag tag : tags) {
            if (key.equals("signals") && !List.of(UP, DOWN).contains(tag.get("direction"))) {
                survey.note(Topic.NO_DIRECTION, label(tag.settle()));
            } else {
                place(tag, maker);
                placed.add(tag.id());
            }
        }
    }

    private void place(Tag tag, MarkMaker maker) {
        Stretch stretch = tracks.get(reference(tag, "track"));
        if (stretch == null) {
            throw tag.problem("%s is on track \"%s\", which the file does not have."
                    .formatted(tag.id(), reference(tag, "track")));
        }
        stretch.marks()
                .add(maker.make(tag, survey.within(tag.requiredNumber("position"), stretch.length(), label(tag))));
    }

    private void addRoad(Tag road) {
        Label label = road.label(road.get("name"));
        survey.count("level crossings", 1);
        road.all("parts").forEach(part -> place(part, (tag, at) -> new Mark.Road(label, at)));
    }

    private Mark signal(Tag tag, double at) {
        List<Tag> settings = tag.all("logical_signals", "settings");
        tag.all("logical_signals").forEach(Tag::settle);
        Role role = Role.UNKNOWN;
        if (settings.stream().anyMatch(setting -> setting.isTrue("Nf") || setting.isTrue("is_route_delimiter"))) {
            role = Role.MAIN;
        } else if (!settings.isEmpty() && settings.stream().allMatch(setting -> setting.isTrue("distant"))) {
            role = Role.DISTANT;
        } else if (settings.stream().anyMatch(setting -> !setting.get("Nf").isEmpty())) {
            role = Role.BLOCK;
        }
        // Ids are unique only within their kind, and routes name detectors and buffers.
        Label own = label(tag);
        Label label = placed.contains(own.id()) ? new Label("signal_" + own.id(), own.name(), own.line()) : own;
        return new Mark.Signal(label, at, tag.get("direction").equals(UP), role, List.of());
    }

    private void addRoute(Tag tag, Switches switches) {
        String direction =
                tag.first("path").map(step -> step.get("direction")).orElse(tag.get("entry_point_direction"));
        SourceRoute route = new SourceRoute(
                label(tag),
                Optional.of(RouteKind.TRAIN),
                reference(tag, "entry_point"),
                Optional.of(direction).filter(List.of(UP, DOWN)::contains).map(UP::equals),
                reference(tag, "exit_point"),
                OptionalInt.empty());
        for (Tag directions : tag.all("switches_directions")) {
            directions.attributes().forEach((id, group) -> {
                List<Way> ways = switches.waysOf(id, group);
                if (ways.isEmpty()) {
                    survey.note(Topic.BROKEN_REFERENCE, "route %s sets %s to %s".formatted(tag.id(), id, group));
                }
                route.path().ways().addAll(ways);
            });
        }
        survey.routes().add(route);
    }

    private interface MarkMaker {
        Mark make(Tag tag, double at);
    }
}
