package org.railbench.exchange.layouts.railml2;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.TrackElement.Drive;

/** Reads railML 2, where a track runs on through its switches and other tracks branch from them. */
public final class Railml2Reader {
    private static final List<String> BOARD_PARTS = List.of(
            "speed",
            "etcs",
            "levelCrossing",
            "trainRadio",
            "catenary",
            "line",
            "milepost",
            "braking",
            "trainProtectionElementGroupRef");

    private final Survey survey;

    private Railml2Reader(Survey survey) {
        this.survey = survey;
    }

    public static void read(Tag root, Tag infrastructure, Survey survey) {
        survey.setFormat("railML " + (root.get("version").isEmpty() ? "2" : root.get("version")));
        Railml2Reader reader = new Railml2Reader(survey);
        List<CutTrack> tracks = infrastructure.all("tracks", "track").stream()
                .map(track -> new CutTrack(track, survey))
                .toList();
        survey.count("tracks", tracks.size());
        Connections connections = new Connections(tracks, survey);
        tracks.forEach(reader::addEquipment);
        Map<String, Tag> drawn = new HashMap<>();
        for (Tag owner : List.of(root, infrastructure)) {
            owner.first("infrastructureVisualizations", "visualization")
                    .ifPresent(view -> view.settle()
                            .all("lineVis", "trackVis")
                            .forEach(track -> drawn.put(track.get("ref"), track)));
        }
        tracks.forEach(
                track -> track.draw(Optional.ofNullable(drawn.get(track.tag().id()))));
        List<Tag> stations = infrastructure.peek("operationControlPoints").stream()
                .flatMap(all -> all.peek("ocp").stream())
                .toList();
        if (stations.size() == 1) {
            survey.setName(stations.get(0).get("name"));
        }
        Railml2Routes.read(root, connections, survey);
    }

    /** Some tools make the name by putting the code in brackets. */
    static Label label(Tag tag) {
        String name = tag.get("name");
        if (name.isEmpty()) {
            name = tag.first("additionalName").map(other -> other.get("name")).orElse("");
        }
        return tag.label(name.isEmpty() || name.equals("[" + tag.get("code") + "]") ? tag.get("code") : name);
    }

    private void addEquipment(CutTrack track) {
        Tag tag = track.tag();
        for (Tag signal : counted("signals", tag.all("ocsElements", "signals", "signal"))) {
            String direction = signal.get("dir");
            Role role = roleOf(signal);
            if (direction.equals("up") || direction.equals("down")) {
                boolean up = direction.equals("up");
                track.add(signal, !up, at -> new Mark.Signal(label(signal), at, up, role, List.of()));
            } else {
                survey.note(role == Role.BOARD ? Topic.BOARD : Topic.NO_DIRECTION, label(signal));
            }
        }
        List<Tag> detectors = tag.all("ocsElements", "trainDetectionElements", "trainDetector|trackCircuitBorder");
        for (Tag detector : counted("detectors", detectors)) {
            track.add(detector, false, at -> new Mark.Detector(label(detector), at));
        }
        for (Tag derailer : counted("derailers", tag.all("ocsElements", "derailers", "derailer"))) {
            track.add(derailer, false, at -> new Mark.Derailer(label(derailer), at, driveOf(derailer)));
        }
        for (Tag road : counted("level crossings", tag.all("trackElements", "levelCrossings", "levelCrossing"))) {
            track.add(road, false, at -> new Mark.Road(label(road), at));
        }
    }

    static Drive driveOf(Tag tag) {
        return tag.get("remoteOperated").isEmpty() || tag.isTrue("remoteOperated") ? Drive.POWERED : Drive.MANUAL;
    }

    private List<Tag> counted(String plural, List<Tag> tags) {
        survey.count(plural, tags.size());
        return tags;
    }

    private static Role roleOf(Tag signal) {
        Role type = Role.ofRailml(signal.get("type"));
        Role function = Role.ofRailml(signal.get("function"));
        if (function != Role.UNKNOWN && (type == Role.MAIN || type == Role.UNKNOWN)) {
            return function;
        }
        boolean board = BOARD_PARTS.stream().anyMatch(part -> !signal.peek(part).isEmpty());
        return type == Role.UNKNOWN && board ? Role.BOARD : type;
    }
}
