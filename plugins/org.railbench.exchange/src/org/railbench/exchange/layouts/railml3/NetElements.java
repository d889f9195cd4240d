package org.railbench.exchange.layouts.railml3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.plan.Spot;

/** The net elements of the microscopic level as stretches, and locations on them. */
final class NetElements {
    /** @param direction "normal", "reverse" or "both" */
    record Place(Stretch stretch, double at, String direction) {
        boolean isAtEnd() {
            return at == nearestEnd().at();
        }

        boolean mayBe(Place other) {
            return stretch == other.stretch ? Math.abs(at - other.at) <= 1 : isAtEnd() && other.isAtEnd();
        }

        Stretch.End nearestEnd() {
            return stretch.end(at == stretch.length() / 2 ? direction.equals("normal") : at > stretch.length() / 2);
        }
    }

    private final Catalogue catalogue;
    private final Survey survey;
    private final Map<String, Stretch> stretches = new LinkedHashMap<>();
    private final Map<String, Tag> tags = new HashMap<>();
    private final Map<String, List<Tag>> tracksByElement = new HashMap<>();
    private final Map<String, Double> farthestPosition = new HashMap<>();

    NetElements(Catalogue catalogue, Survey survey) {
        this.catalogue = catalogue;
        this.survey = survey;
        Tag infrastructure = catalogue.infrastructure();
        for (Tag track : catalogue.things("tracks", "track", "tracks")) {
            elementsOf(track.settle())
                    .forEach(id -> tracksByElement
                            .computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(track));
        }
        measureByLocations(infrastructure);
        Set<String> coarse = coarseElements(infrastructure);
        for (Tag element : infrastructure.all("topology", "netElements", "netElement")) {
            boolean collects = !element.all("elementCollectionUnordered|elementCollectionOrdered", "elementPart")
                    .isEmpty();
            if (!collects && !coarse.contains(element.id())) {
                add(element);
            }
            element.settle();
        }
        if (stretches.isEmpty()) {
            throw infrastructure.problem(
                    "The topology has no net elements of the level Micro, so it shows no single tracks.");
        }
        catalogue.things("tracks", "track").stream()
                .filter(track -> catalogue.label(track).isNamed()
                        && elementsOf(track).stream().noneMatch(stretches::containsKey))
                .forEach(track -> survey.note(Topic.NO_PLACE, "track " + catalogue.label(track)));
    }

    Optional<Stretch> stretch(String id) {
        return Optional.ofNullable(stretches.get(id));
    }

    /** The stretches that a track runs over, or that of a net element. */
    List<Stretch> stretchesOf(String id) {
        return catalogue
                .find(id)
                .map(NetElements::elementsOf)
                .filter(ids -> !ids.isEmpty())
                .orElse(List.of(id))
                .stream()
                .flatMap(element -> stretch(element).stream())
                .toList();
    }

    /** Every spot location of a thing that is on the microscopic level. */
    List<Place> placesOf(Tag thing) {
        List<Place> places = new ArrayList<>();
        for (Tag location : thing.all("spotLocation")) {
            stretch(location.settle().get("netElementRef"))
                    .ifPresent(stretch -> position(location, "", stretch)
                            .ifPresent(at -> places.add(new Place(
                                    stretch,
                                    survey.within(at, stretch.length(), catalogue.label(thing)),
                                    location.get("applicationDirection")))));
        }
        return places;
    }

    /** Where a thing stands that can be in one place only. One at a joint may be given on the elements to both sides. */
    Optional<Place> placeOf(Tag thing) {
        List<Place> places = placesOf(thing);
        Optional<Place> first = places.stream().findFirst();
        first.filter(place -> !survey.isExact()
                        && !place.isAtEnd()
                        && !place.stretch().isMeasured())
                .ifPresent(place -> survey.note(Topic.NO_LENGTH, place.stretch().track()));
        if (first.isPresent() && !places.stream().allMatch(first.get()::mayBe)) {
            survey.note(Topic.SECOND_PLACE, catalogue.label(thing));
        }
        return first;
    }

    /** The two limits of a thing on each net element that it extends over. */
    List<List<Place>> extentsOf(Tag thing) {
        List<List<Place>> extents = new ArrayList<>();
        for (Tag part : thing.all("linearLocation|areaLocation", "associatedNetElement")) {
            stretch(part.settle().get("netElementRef"))
                    .ifPresent(stretch -> extents.add(Stream.of(
                                    position(part, "Begin", stretch).orElse(0),
                                    position(part, "End", stretch).orElse(stretch.length()))
                            .map(at -> new Place(
                                    stretch, survey.within(at, stretch.length(), catalogue.label(thing)), "both"))
                            .toList()));
        }
        return extents;
    }

    void draw(String id, List<Spot> corners) {
        List<Stretch> drawn = stretchesOf(id);
        if (drawn.size() == 1 && drawn.get(0).drawn().isEmpty() && corners.size() > 1) {
            drawn.get(0).drawAlong(corners);
        }
    }

    void drawTheRestByCoordinates() {
        stretches.forEach((id, stretch) -> {
            NavigableMap<Double, Spot> corners = new TreeMap<>();
            for (Tag intrinsic : tags.get(id).all("associatedPositioningSystem", "intrinsicCoordinate")) {
                intrinsic
                        .first("geometricCoordinate")
                        .ifPresent(spot -> corners.put(
                                intrinsic.requiredNumber("intrinsicCoord"),
                                new Spot(spot.requiredNumber("x"), spot.requiredNumber("y"))));
            }
            draw(id, List.copyOf(corners.values()));
        });
    }

    private static List<String> elementsOf(Tag track) {
        return track.all("linearLocation", "associatedNetElement").stream()
                .map(part -> part.get("netElementRef"))
                .toList();
    }

    private static Set<String> coarseElements(Tag infrastructure) {
        Set<String> coarse = new HashSet<>();
        Set<String> fine = new HashSet<>();
        infrastructure.all("topology", "networks").forEach(Tag::settle);
        for (Tag level : infrastructure.all("topology", "networks", "network", "level")) {
            boolean isCoarse = List.of("meso", "macro")
                    .contains(level.get("descriptionLevel").toLowerCase(Locale.ROOT));
            (isCoarse ? coarse : fine).addAll(level.refs("networkResource"));
        }
        coarse.removeAll(fine);
        return coarse;
    }

    private void measureByLocations(Tag tag) {
        if (tag.name().equals("spotLocation")) {
            tag.number("pos").ifPresent(at -> farthestPosition.merge(tag.get("netElementRef"), at, Math::max));
        }
        tag.children().forEach(this::measureByLocations);
    }

    private void add(Tag element) {
        List<Tag> tracks = tracksByElement.getOrDefault(element.id(), List.of());
        List<Label> labels = Stream.concat(tracks.stream(), Stream.of(element))
                .map(catalogue::label)
                .toList();
        Label label = labels.stream().filter(Label::isNamed).findFirst().orElse(labels.get(0));
        labels.stream()
                .limit(tracks.size())
                .filter(other -> other.isNamed() && !other.equals(label))
                .forEach(other -> survey.note(Topic.RENAMED, "track %s is part of %s".formatted(other, label)));
        OptionalDouble length = lengthOf(element, tracks);
        if (length.orElse(0) < 0 || tags.put(element.id(), element) != null) {
            throw element.problem("Net element " + element.id() + " is there twice, or has a negative length.");
        }
        double nominal = Math.max(Stretch.NOMINAL_LENGTH, farthestPosition.getOrDefault(element.id(), 0.0));
        Stretch stretch = new Stretch(label, length.orElse(nominal), length.isPresent());
        stretches.put(element.id(), stretch);
        survey.stretches().add(stretch);
    }

    private OptionalDouble lengthOf(Tag element, List<Tag> tracks) {
        if (element.number("length").isPresent()) {
            return element.number("length");
        }
        OptionalDouble ofTrack = tracks.stream()
                .filter(track -> elementsOf(track).size() == 1 && tracks.size() == 1)
                .flatMap(track -> track.all("length").stream())
                .filter(length -> List.of("", "physical").contains(length.get("type")))
                .flatMapToDouble(length -> length.number("value").stream())
                .findFirst();
        if (ofTrack.isPresent()) {
            return ofTrack;
        }
        return element.all("associatedPositioningSystem", "intrinsicCoordinate", "linearCoordinate").stream()
                .map(coordinate -> coordinate.get("positioningSystemRef"))
                .distinct()
                .flatMapToDouble(system -> measuredLength(element, system).stream())
                .findFirst();
    }

    private OptionalDouble measuredLength(Tag element, String system) {
        NavigableMap<Double, Double> measures = measures(element, system);
        if (!measures.containsKey(0.0)
                || !measures.containsKey(1.0)
                || measures.get(0.0).equals(measures.get(1.0))) {
            return OptionalDouble.empty();
        }
        boolean inKilometres = catalogue
                .find(system)
                .filter(tag -> tag.get("units").toLowerCase(Locale.ROOT).startsWith("k"))
                .isPresent();
        return OptionalDouble.of(Math.abs(measures.get(1.0) - measures.get(0.0)) * (inKilometres ? 1_000 : 1));
    }

    /** The mileage at each intrinsic coordinate that states one. */
    private static NavigableMap<Double, Double> measures(Tag element, String system) {
        NavigableMap<Double, Double> measures = new TreeMap<>();
        for (Tag intrinsic : element.all("associatedPositioningSystem", "intrinsicCoordinate")) {
            intrinsic.all("linearCoordinate").stream()
                    .filter(coordinate -> coordinate.get("positioningSystemRef").equals(system))
                    .forEach(coordinate -> coordinate
                            .number("measure")
                            .ifPresent(measure -> measures.put(intrinsic.requiredNumber("intrinsicCoord"), measure)));
        }
        return measures;
    }

    /** A location may give a distance, a fraction or a mileage. */
    private OptionalDouble position(Tag location, String suffix, Stretch stretch) {
        OptionalDouble distance = location.number("pos" + suffix);
        OptionalDouble fraction = location.number("intrinsicCoord" + suffix);
        if (fraction.isPresent() && (distance.isEmpty() || !stretch.isMeasured())) {
            return OptionalDouble.of(fraction.getAsDouble() * stretch.length());
        }
        if (distance.isPresent()) {
            return distance;
        }
        return location.all("linearCoordinate" + suffix).stream()
                .flatMapToDouble(mileage -> fractionAt(mileage, tags.get(location.get("netElementRef"))).stream())
                .map(part -> part * stretch.length())
                .findFirst();
    }

    private static OptionalDouble fractionAt(Tag mileage, Tag element) {
        NavigableMap<Double, Double> measures = measures(element, mileage.get("positioningSystemRef"));
        if (measures.size() < 2
                || measures.firstEntry().getValue().equals(measures.lastEntry().getValue())) {
            return OptionalDouble.empty();
        }
        Map.Entry<Double, Double> first = measures.firstEntry();
        Map.Entry<Double, Double> last = measures.lastEntry();
        double share = (mileage.requiredNumber("measure") - first.getValue()) / (last.getValue() - first.getValue());
        return OptionalDouble.of(first.getKey() + share * (last.getKey() - first.getKey()));
    }
}
