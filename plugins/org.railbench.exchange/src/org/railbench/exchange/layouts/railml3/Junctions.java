package org.railbench.exchange.layouts.railml3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Fork;
import org.railbench.exchange.layouts.source.Groups;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.TrackElement.Drive;

/** Makes forks of the net relations. The relations say what is joined; switches and crossings add names and speeds. */
final class Junctions {
    private static final String BRANCHES = "leftBranch|rightBranch|straightBranch|turningBranch";

    private final Catalogue catalogue;
    private final NetElements elements;
    private final Survey survey;
    private final Groups<Stretch.End> nodes = new Groups<>();
    private final Set<Stretch.End> joined = new HashSet<>();
    private final Map<String, Way> waysByRelation = new LinkedHashMap<>();
    private final Map<Stretch.End, List<Tag>> tagsByNode = new HashMap<>();
    private final Map<String, Fork> forksByTag = new HashMap<>();

    Junctions(Catalogue catalogue, NetElements elements, Survey survey) {
        this.catalogue = catalogue;
        this.elements = elements;
        this.survey = survey;
        catalogue
                .infrastructure()
                .all("topology", "netRelations", "netRelation")
                .forEach(this::addRelation);
        List<Tag> crossings = catalogue.things("crossings", "crossing");
        for (Tag crossing : crossings) {
            // Its two tracks need have no relation with one another.
            List<Stretch.End> across = Stream.concat(
                            branchesOf(crossing).stream().map(Way::one),
                            elements.placesOf(crossing).stream()
                                    .filter(NetElements.Place::isAtEnd)
                                    .map(NetElements.Place::nearestEnd))
                    .toList();
            across.forEach(end -> nodes.merge(across.get(0), end));
        }
        Map<Stretch.End, List<String>> relationsByNode = new LinkedHashMap<>();
        waysByRelation.forEach((id, way) -> relationsByNode
                .computeIfAbsent(nodes.leaderOf(way.one()), unused -> new ArrayList<>())
                .add(id));
        catalogue.things("switchesIS", "switchIS").stream()
                .sorted(Comparator.comparing(Junctions::isPart))
                .forEach(tag -> attach(tag, relationsByNode));
        crossings.forEach(tag -> attach(tag, relationsByNode));
        relationsByNode.forEach(this::addFork);
    }

    /** The same for all ends that meet. */
    Stretch.End nodeOf(Stretch.End end) {
        return nodes.leaderOf(end);
    }

    boolean isFree(Stretch.End end) {
        return !joined.contains(end);
    }

    /** The id by which the fork of that switch is known; any other id as it is. */
    String forkId(String id) {
        return forksByTag.containsKey(id) ? forksByTag.get(id).label().id() : id;
    }

    /** The ways that a switch leaves open when it lies left or right: one, or two if it is half of a slip. */
    List<Way> waysOf(Tag control, String side) {
        Optional<Tag> thing = catalogue.find(catalogue.thingBehind(control.id()));
        Fork fork = thing.map(tag -> forksByTag.get(tag.id())).orElse(null);
        if (fork == null || !List.of("left", "right").contains(side)) {
            return List.of();
        }
        Optional<Way> chosen = branch(thing.get(), side + "Branch");
        Optional<Way> other = branch(thing.get(), side.equals("left") ? "rightBranch" : "leftBranch");
        Predicate<Stretch.End> isLeg;
        if (chosen.isPresent() && other.isPresent()) {
            isLeg = end -> chosen.get().touches(end) && !other.get().touches(end);
        } else {
            List<Stretch> track = elements.stretchesOf(control.ref(side.equals("left") ? "branchLeft" : "branchRight"));
            isLeg = end -> track.contains(end.stretch());
        }
        return fork.ways().stream()
                .filter(way -> isLeg.test(way.one()) || isLeg.test(way.other()))
                .toList();
    }

    private void addRelation(Tag relation) {
        Optional<Stretch.End> one = end(relation.settle(), "A");
        Optional<Stretch.End> other = end(relation, "B");
        if (one.isEmpty() || other.isEmpty()) {
            return;
        }
        nodes.merge(one.get(), other.get());
        joined.addAll(List.of(one.get(), other.get()));
        String navigability = relation.get("navigability").toLowerCase(Locale.ROOT);
        if (!List.of("none", "both", "ab", "ba", "").contains(navigability)) {
            throw relation.problem("The navigability of " + relation + " must be Both, AB, BA or None.");
        }
        if (navigability.length() == 2) {
            survey.note(Topic.BOTH_WAYS, relation.id());
        }
        if (!navigability.equals("none")
                && waysByRelation.put(relation.id(), new Way(one.get(), other.get(), Way.Course.UNKNOWN)) != null) {
            throw relation.problem("Two net relations have the id " + relation.id() + ".");
        }
    }

    private Optional<Stretch.End> end(Tag relation, String side) {
        String id = relation.ref("element" + side);
        Optional<Stretch> stretch = elements.stretch(id);
        if (stretch.isEmpty()) {
            catalogue.follow(relation, id);
        }
        return stretch.map(found -> found.end(relation.requiredNumber("positionOn" + side) > 0));
    }

    private static boolean isPart(Tag tag) {
        return tag.get("type").equals("switchCrossingPart");
    }

    private Optional<Way> branch(Tag tag, String name) {
        return tag.first(name).map(branch -> waysByRelation.get(branch.get("netRelationRef")));
    }

    private List<Way> branchesOf(Tag tag) {
        return tag.all(BRANCHES).stream()
                .map(branch -> waysByRelation.get(branch.get("netRelationRef")))
                .filter(Objects::nonNull)
                .toList();
    }

    private void attach(Tag tag, Map<Stretch.End, List<String>> relationsByNode) {
        boolean crossing = tag.name().equals("crossing");
        List<NetElements.Place> places = elements.placesOf(tag);
        Optional<Stretch.End> node = Stream.concat(
                        branchesOf(tag).stream().map(Way::one),
                        places.stream()
                                .filter(place -> !crossing || place.isAtEnd())
                                .map(NetElements.Place::nearestEnd))
                .map(nodes::leaderOf)
                .filter(leader -> hasShapeOf(crossing, relationsByNode.getOrDefault(leader, List.of())))
                .findFirst();
        if (node.isPresent()) {
            tagsByNode.computeIfAbsent(node.get(), unused -> new ArrayList<>()).add(tag);
        } else if (crossing && places.size() == 2 && !places.stream().allMatch(NetElements.Place::isAtEnd)) {
            places.forEach(place -> place.stretch().marks().add(new Mark.Diamond(catalogue.label(tag), place.at())));
        } else {
            survey.note(Topic.LOST_JUNCTION, catalogue.label(tag));
        }
    }

    private boolean hasShapeOf(boolean crossing, List<String> relations) {
        long ends = relations.stream()
                .map(waysByRelation::get)
                .flatMap(way -> Stream.of(way.one(), way.other()))
                .distinct()
                .count();
        return crossing ? ends == 4 : ends > 2;
    }

    private void addFork(Stretch.End node, List<String> relations) {
        List<Tag> tags = tagsByNode.getOrDefault(node, List.of());
        Map<String, Way> described = new HashMap<>();
        for (Tag tag : tags) {
            for (Tag branch : tag.all(BRANCHES)) {
                String id = branch.get("netRelationRef");
                if (waysByRelation.containsKey(id)) {
                    described.merge(id, describe(waysByRelation.get(id), tag, branch), Junctions::combined);
                }
            }
        }
        Map<Set<Stretch.End>, Way> ways = new LinkedHashMap<>();
        for (String id : relations) {
            Way way = described.getOrDefault(id, waysByRelation.get(id));
            ways.merge(Set.copyOf(List.of(way.one(), way.other())), way, Junctions::combined);
        }
        Label label = tags.isEmpty()
                ? catalogue.find(relations.get(0)).map(tag -> tag.label("")).orElse(new Label(relations.get(0), "", 1))
                : catalogue.label(tags.get(0));
        if (tags.isEmpty() && ways.size() > 1) {
            survey.note(Topic.UNNAMED_POINT, label);
        }
        tags.stream()
                .skip(1)
                .filter(tag -> !isPart(tag))
                .forEach(tag -> survey.note(Topic.RENAMED, "%s is part of %s".formatted(catalogue.label(tag), label)));
        Fork fork = new Fork(
                label,
                List.copyOf(ways.values()),
                tags.isEmpty() ? Drive.POWERED : catalogue.driveOf(tags.get(0), tags));
        tags.forEach(tag -> forksByTag.put(tag.id(), fork));
        survey.forks().add(fork);
    }

    private static Way combined(Way first, Way second) {
        return new Way(
                first.one(),
                first.other(),
                first.course() == Way.Course.UNKNOWN ? second.course() : first.course(),
                IntStream.concat(first.speed().stream(), second.speed().stream())
                        .min());
    }

    private Way describe(Way way, Tag owner, Tag branch) {
        OptionalInt speed = IntStream.concat(
                        branch.speed("branchingSpeed").stream(), branch.speed("joiningSpeed").stream())
                .min();
        Way.Course course = courseOf(owner, branch);
        // The leg on which the main track continues need not be the one without a curve.
        if (course == Way.Course.STRAIGHT
                && speed.isEmpty()
                && branch.number("radius").orElse(0) != 0) {
            speed = survey.assumeSlow(Topic.CURVED_STRAIGHT, catalogue.label(owner));
        }
        return new Way(way.one(), way.other(), course, speed);
    }

    private static Way.Course courseOf(Tag owner, Tag branch) {
        String side = branch.name().replace("Branch", "");
        List<String> sides = List.of("left", "right");
        boolean straight;
        if (!sides.contains(side)) {
            straight = side.equals("straight");
        } else if (sides.contains(owner.get("continueCourse"))) {
            straight = side.equals(owner.get("continueCourse"));
        } else if (sides.contains(owner.get("branchCourse"))) {
            straight = !side.equals(owner.get("branchCourse"));
        } else {
            List<Tag> unbent = owner.all("leftBranch|rightBranch").stream()
                    .filter(leg -> leg.number("radius").orElse(1) == 0)
                    .toList();
            if (unbent.size() != 1) {
                return Way.Course.UNKNOWN;
            }
            straight = unbent.contains(branch);
        }
        return straight ? Way.Course.STRAIGHT : Way.Course.DIVERGING;
    }
}
