package org.railbench.exchange.layouts.railml2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.exchange.layouts.source.Fork;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;

/** Joins the tracks of railML 2. Each branch of a switch or crossing is a stretch of no length that leads to its ref. */
final class Connections {
    private static final List<String> COURSES = List.of("straight", "left", "right");

    /** What a position such as "left" means at a switch. */
    private final Map<List<String>, List<Way>> waysByPosition = new HashMap<>();

    private final Map<String, Stretch.End> endsById = new HashMap<>();
    private final Map<Tag, Stretch.End> connections = new LinkedHashMap<>();
    private final Map<String, CutTrack.Cut> crossingsByConnection = new HashMap<>();
    private final Map<String, Integer> forksWithId = new HashMap<>();
    private final Set<CutTrack.Cut> paired = new HashSet<>();
    private final Survey survey;

    /** A way out of a switch or crossing, other than along its own track. */
    private record Branch(Tag tag, Stretch.End end, boolean outgoing) {
        String course() {
            return tag.get("course");
        }

        boolean isStraight() {
            return course().equals("straight");
        }
    }

    Connections(List<CutTrack> tracks, Survey survey) {
        this.survey = survey;
        for (CutTrack track : tracks) {
            addBoundary(track, false);
            addBoundary(track, true);
            track.cuts().stream()
                    .filter(cut -> cut.tag().name().equals("crossing"))
                    .forEach(cut ->
                            cut.tag().all("connection").forEach(way -> crossingsByConnection.put(way.id(), cut)));
        }
        tracks.forEach(track -> track.cuts().forEach(cut -> addFork(cut, track)));
        link();
    }

    /** None for an id that several switches have, so that no route sets the wrong one. */
    List<Way> waysOf(String switchId, String position) {
        return forksWithId.getOrDefault(switchId, 0) > 1
                ? List.of()
                : waysByPosition.getOrDefault(List.of(switchId, position), List.of());
    }

    private void addBoundary(CutTrack track, boolean upper) {
        Stretch.End end = track.end(upper);
        Tag boundary = track.boundary(upper);
        boundary.all("connection").forEach(connection -> register(connection, end));
        for (Tag terminal : boundary.all("bufferStop|openEnd|macroscopicNode")) {
            boolean buffer = terminal.name().equals("bufferStop");
            survey.count(buffer ? "buffers" : "open ends", 1);
            Label label = Railml2Reader.label(terminal);
            String id = terminal.get("id").isEmpty() ? track.tag().id() + (upper ? "_end" : "_begin") : label.id();
            end.stretch().marks().add(new Mark.Terminal(new Label(id, label.name(), label.line()), end.at(), buffer));
        }
    }

    private void register(Tag connection, Stretch.End end) {
        if (!connection.get("id").isEmpty() && endsById.put(connection.id(), end) != null) {
            throw connection.problem(
                    "Two connections have the id " + connection.id() + ", so it is not clear which tracks meet.");
        }
        connections.put(connection, end);
    }

    private void addFork(CutTrack.Cut cut, CutTrack track) {
        forksWithId.merge(cut.tag().id(), 1, Integer::sum);
        List<Tag> tags = new ArrayList<>(cut.tag().all("connection"));
        if (paired.contains(cut) || pairUp(cut, tags)) {
            return;
        }
        if (tags.isEmpty()) {
            survey.note(Topic.LOST_JUNCTION, Railml2Reader.label(cut.tag()));
            survey.forks().add(Fork.link(cut.tag().label(""), cut.below(), cut.above()));
            return;
        }
        takeContinuation(cut, track, tags, false);
        takeContinuation(cut, track, tags, true);
        List<Branch> branches =
                tags.stream().map(tag -> branch(tag, cut, track)).toList();
        if (cut.tag().name().equals("switch")) {
            addSwitch(cut, branches);
            return;
        }
        if (branches.size() != 2) {
            throw cut.tag()
                    .problem("Crossing %s needs two connections, one to each side, but has %d."
                            .formatted(cut.tag().id(), branches.size()));
        }
        int incoming = branches.get(0).outgoing() ? 1 : 0;
        addCrossing(
                cut, branches.get(incoming).end(), branches.get(1 - incoming).end());
    }

    /** Some tools cut neither track at a crossing, but put one on each and let them refer to one another. */
    private boolean pairUp(CutTrack.Cut cut, List<Tag> tags) {
        Set<CutTrack.Cut> others = new HashSet<>();
        tags.forEach(tag -> others.add(crossingsByConnection.get(tag.get("ref"))));
        CutTrack.Cut other = others.size() == 1 ? others.iterator().next() : null;
        if (other == null || other == cut || !cut.tag().name().equals("crossing") || !paired.add(other)) {
            return false;
        }
        addCrossing(cut, other.below(), other.above());
        return true;
    }

    /** A switch at the very end of its track may list the way on as a connection too. */
    private void takeContinuation(CutTrack.Cut cut, CutTrack track, List<Tag> tags, boolean upper) {
        Stretch beyond = (upper ? cut.above() : cut.below()).stretch();
        List<Tag> onThatSide = tags.stream()
                .filter(tag -> tag.get("orientation").equals(upper ? "outgoing" : "incoming"))
                .sorted(Comparator.comparing(tag -> !tag.get("course").equals("straight")))
                .toList();
        if (onThatSide.size() < 2 || beyond != track.end(upper).stretch() || beyond.length() > 0) {
            return;
        }
        Tag onward = onThatSide.get(0);
        List<String> stated = track.boundary(upper).refs("connection");
        if (stated.isEmpty() || stated.contains(onward.get("ref"))) {
            beyond.marks().clear();
            tags.remove(onward);
            register(onward, track.end(upper));
        }
    }

    private Branch branch(Tag tag, CutTrack.Cut cut, CutTrack track) {
        Stretch stub = new Stretch(Railml2Reader.label(track.tag()), 0, true);
        survey.stretches().add(stub);
        register(tag, stub.end(true));
        String orientation = tag.get("orientation");
        if (orientation.equals("incoming") || orientation.equals("outgoing")) {
            return new Branch(tag, stub.end(false), orientation.equals("outgoing"));
        }
        survey.note(Topic.ORIENTATION, Railml2Reader.label(cut.tag()));
        Stretch.End joined = endsById.get(tag.get("ref"));
        return new Branch(tag, stub.end(false), joined == null || !joined.upper());
    }

    private void addSwitch(CutTrack.Cut cut, List<Branch> branches) {
        Tag tag = cut.tag();
        Label label = Railml2Reader.label(tag);
        String onward = tag.get("trackContinueCourse");
        boolean bends = branches.stream().anyMatch(Branch::isStraight);
        // Some tools call both legs straight, which tells nothing.
        Way.Course bent = bends && onward.equals("straight") ? Way.Course.UNKNOWN : Way.Course.DIVERGING;
        Way.Course unbent = bent == Way.Course.UNKNOWN ? bent : Way.Course.STRAIGHT;
        boolean curved = !bends && tag.number("trackContinueRadius").orElse(0) != 0;
        Way through = new Way(
                cut.below(),
                cut.above(),
                bends ? bent : unbent,
                curved ? survey.assumeSlow(Topic.CURVED_STRAIGHT, label) : OptionalInt.empty());
        List<Way> ways = new ArrayList<>(List.of(through));
        Map<String, List<Way>> byPosition = new HashMap<>();
        positionsOfOwnTrack(onward, branches).forEach(position -> byPosition.put(position, new ArrayList<>(ways)));
        for (Branch branch : branches) {
            Way way = new Way(
                    branch.outgoing() ? cut.below() : cut.above(),
                    branch.end(),
                    branch.isStraight() ? unbent : Way.Course.DIVERGING,
                    speedOf(branch.tag(), label));
            ways.add(way);
            byPosition
                    .computeIfAbsent(branch.course(), unused -> new ArrayList<>())
                    .add(way);
        }
        byPosition.values().removeIf(meant -> meant.size() > 1);
        byPosition.forEach((position, meant) -> waysByPosition.put(List.of(tag.id(), position), meant));
        survey.forks().add(new Fork(label, ways, Railml2Reader.driveOf(tag)));
    }

    /** A side is that of the switch's own track only if it says so, or if every branch is known to lie elsewhere. */
    private static List<String> positionsOfOwnTrack(String onward, List<Branch> branches) {
        List<String> courses = branches.stream().map(Branch::course).toList();
        return COURSES.stream()
                .filter(position -> position.equals(onward)
                        || !courses.contains(position)
                                && (position.equals("straight")
                                        || COURSES.containsAll(courses)
                                                && List.of("", "straight").contains(onward)))
                .toList();
    }

    private OptionalInt speedOf(Tag connection, Label fork) {
        if (connection.get("passable").isEmpty() || connection.isTrue("passable")) {
            return connection.speed("maxSpeed");
        }
        survey.note(Topic.IMPASSABLE, fork);
        return OptionalInt.of(1);
    }

    private void addCrossing(CutTrack.Cut cut, Stretch.End otherBelow, Stretch.End otherAbove) {
        Tag tag = cut.tag();
        Label label = Railml2Reader.label(tag);
        List<Way> ways = new ArrayList<>(List.of(
                new Way(cut.below(), cut.above(), Way.Course.STRAIGHT),
                new Way(otherBelow, otherAbove, Way.Course.STRAIGHT)));
        waysByPosition.put(List.of(tag.id(), "straight"), List.copyOf(ways));
        String type = tag.get("type");
        if (type.endsWith("SwitchCrossing")) {
            OptionalInt speed = tag.all("connection").stream()
                    .flatMapToInt(connection -> speedOf(connection, label).stream())
                    .min();
            if (!type.startsWith("double")) {
                survey.note(Topic.SLIP_SIDE, label);
                speed = OptionalInt.of(1);
            }
            ways.add(new Way(cut.below(), otherAbove, Way.Course.DIVERGING, speed));
            ways.add(new Way(otherBelow, cut.above(), Way.Course.DIVERGING, speed));
            for (String turned : List.of("left", "right")) {
                waysByPosition.put(List.of(tag.id(), turned), ways.subList(2, 4));
            }
        } else if (!type.equals("simpleCrossing")) {
            survey.note(Topic.PLAIN_CROSSING, label);
        }
        survey.forks().add(new Fork(label, ways, Railml2Reader.driveOf(tag)));
    }

    private void link() {
        Set<Set<Stretch.End>> linked = new HashSet<>();
        connections.forEach((tag, end) -> {
            Stretch.End other = endsById.get(tag.get("ref"));
            if (other == null || other.equals(end)) {
                survey.note(Topic.BROKEN_REFERENCE, "%s to \"%s\"".formatted(tag, tag.get("ref")));
            } else if (linked.add(Set.of(end, other))) {
                survey.forks().add(Fork.link(tag.label(""), end, other));
            }
        });
    }
}
