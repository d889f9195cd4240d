package org.railbench.exchange.layouts.railml3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.TrackElement.Drive;

/** Finds the parts of a railML 3 file by kind and by id, and what the interlocking says of a thing. */
final class Catalogue {
    private static final int LONGEST_CHAIN = 4;

    private final Tag root;
    private final Tag infrastructure;
    private final Survey survey;
    private final Map<String, Tag> byId = new HashMap<>();
    private final Set<String> usedTwice = new HashSet<>();
    private final Map<String, List<Tag>> controlsById = new HashMap<>();
    private final List<Tag> assets = new ArrayList<>();

    Catalogue(Tag root, Tag infrastructure, Survey survey) {
        this.root = root;
        this.infrastructure = infrastructure;
        this.survey = survey;
        index(root);
        assets.addAll(root.all("interlocking", "assetsForIL"));
        assets.addAll(root.all("interlocking", "assetsForInterlockings", "assetsForInterlocking"));
        assets.forEach(all -> all.all("designator"));
        for (Tag control : assets(
                "switchesIL|derailersIL|signalsIL|levelCrossingsIL", "switchIL|derailerIL|signalIL|levelCrossingIL")) {
            List<String> targets = control.refs("refersTo");
            if (targets.stream().noneMatch(byId::containsKey)) {
                survey.note(Topic.NO_PLACE, label(control));
            }
            targets.forEach(id -> controlsById
                    .computeIfAbsent(id, unused -> new ArrayList<>())
                    .add(control));
        }
    }

    private void index(Tag tag) {
        if (!tag.get("id").isEmpty() && byId.putIfAbsent(tag.id(), tag) != null) {
            usedTwice.add(tag.id());
        }
        tag.children().forEach(this::index);
    }

    Tag root() {
        return root;
    }

    Tag infrastructure() {
        return infrastructure;
    }

    List<Tag> things(String list, String item) {
        return infrastructure.all("functionalInfrastructure", list, item);
    }

    /** The same, counted for the report. */
    List<Tag> things(String list, String item, String plural) {
        List<Tag> things = things(list, item);
        survey.count(plural, things.size());
        return things;
    }

    List<Tag> assets(String list, String item) {
        return assets.stream().flatMap(all -> all.all(list, item).stream()).toList();
    }

    Optional<Tag> find(String id) {
        if (usedTwice.contains(id)) {
            throw byId.get(id).problem("Two elements have the id " + id + ", so it is not clear which is meant.");
        }
        return Optional.ofNullable(byId.get(id));
    }

    /** What a reference leads to; one that leads nowhere is reported. */
    Optional<Tag> follow(Tag from, String id) {
        Optional<Tag> target = find(id);
        if (target.isEmpty()) {
            survey.note(Topic.BROKEN_REFERENCE, "%s to \"%s\"".formatted(from, id));
        }
        return target;
    }

    /** The id of the thing beside the track that an id of the interlocking stands for. */
    String thingBehind(String id) {
        String current = id;
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            Optional<Tag> link = find(current).flatMap(tag -> tag.first("refersTo"));
            if (link.isEmpty()) {
                break;
            }
            current = link.get().get("ref");
        }
        return current;
    }

    /** The elements of the interlocking that work a thing. */
    List<Tag> controlsOf(Tag thing) {
        return controlsById.getOrDefault(thing.id(), List.of());
    }

    Label label(Tag tag) {
        List<Tag> sources =
                Stream.concat(Stream.of(tag), controlsOf(tag).stream()).toList();
        List<String> names = new ArrayList<>();
        sources.forEach(source -> source.all("name|assetName|objectName").forEach(name -> names.add(name.raw("name"))));
        sources.forEach(source -> source.all("designator").stream()
                .filter(designator -> !designator.get("register").equals(Designators.REGISTER))
                .forEach(designator -> names.add(designator.get("entry"))));
        return tag.label(
                names.stream().filter(name -> !name.isBlank()).findFirst().orElse(""));
    }

    /** Also notes how the thing is coupled. */
    Drive driveOf(Tag thing, List<Tag> parts) {
        for (String couple : own(thing, Designators.COUPLE)) {
            survey.couples()
                    .computeIfAbsent(couple.replaceFirst(" .*", ""), unused -> new LinkedHashMap<>())
                    .put(thing.id(), word(thing, PointPosition.class, couple.replaceFirst(".* ", "")));
        }
        List<Tag> controls =
                parts.stream().flatMap(part -> controlsOf(part).stream()).toList();
        for (Tag control : controls) {
            boolean related = control.refs("relatedMovableElement").stream()
                    .anyMatch(id ->
                            controls.stream().noneMatch(other -> other.id().equals(id)));
            if (related && !survey.isExact()) {
                survey.note(Topic.COUPLING, label(thing));
            }
            control.all("branchLeft|branchRight|branchTip|hasTvdSection|designator|assetName");
        }
        Drive drive =
                controls.stream().anyMatch(control -> control.isTrue("isKeyLocked")) ? Drive.MANUAL : Drive.POWERED;
        return own(thing, Designators.RETURNS).stream()
                .map(leg -> word(thing, Drive.class, "returns_" + leg))
                .findFirst()
                .orElse(drive);
    }

    /** The values of Railbench's own designators with that key. */
    static List<String> own(Tag tag, String key) {
        return tag.all("designator").stream()
                .filter(designator -> designator.get("register").equals(Designators.REGISTER))
                .map(designator -> designator.get("entry"))
                .filter(entry -> entry.startsWith(key + "="))
                .map(entry -> entry.substring(key.length() + 1))
                .toList();
    }

    static <E extends Enum<E>> E word(Tag tag, Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> tag.problem("A designator of %s has the unknown value \"%s\".".formatted(tag, word)));
    }
}
