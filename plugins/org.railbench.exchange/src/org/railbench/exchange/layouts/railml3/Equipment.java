package org.railbench.exchange.layouts.railml3;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.SourceSection;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.interlocking.TrackElement.Drive;

/** Reads what stands on the tracks, other than switches and signals. */
final class Equipment {
    private final Catalogue catalogue;
    private final NetElements elements;
    private final Junctions junctions;
    private final Survey survey;

    private Equipment(Catalogue catalogue, NetElements elements, Junctions junctions, Survey survey) {
        this.catalogue = catalogue;
        this.elements = elements;
        this.junctions = junctions;
        this.survey = survey;
    }

    static void read(Catalogue catalogue, NetElements elements, Junctions junctions, Survey survey) {
        Equipment equipment = new Equipment(catalogue, elements, junctions, survey);
        for (Tag buffer : catalogue.things("bufferStops", "bufferStop", "buffers")) {
            equipment.addTerminal(buffer, true);
        }
        catalogue.things("borders", "border").forEach(equipment::addBorder);
        for (Tag derailer : catalogue.things("derailersIS", "derailerIS", "derailers")) {
            Drive drive = catalogue.driveOf(derailer, List.of(derailer));
            equipment.place(derailer, at -> new Mark.Derailer(catalogue.label(derailer), at, drive));
        }
        catalogue
                .things("levelCrossingsIS", "levelCrossingIS", "level crossings")
                .forEach(equipment::addRoad);
        catalogue
                .things("trainDetectionElements", "trainDetectionElement", "detectors")
                .forEach(equipment::addDetector);
    }

    private void place(Tag thing, Function<Double, Mark> atPosition) {
        elements.placeOf(thing)
                .ifPresentOrElse(
                        place -> place.stretch().marks().add(atPosition.apply(place.at())),
                        () -> survey.note(Topic.NO_PLACE, thing.name() + " " + catalogue.label(thing)));
    }

    /** One that names only its net element stands at the end of it that joins nothing. */
    private void addTerminal(Tag thing, boolean buffer) {
        Function<Double, Mark> terminal = at -> new Mark.Terminal(catalogue.label(thing), at, buffer);
        List<Stretch.End> free = thing.all("spotLocation").stream()
                .flatMap(location -> elements.stretch(location.get("netElementRef")).stream())
                .flatMap(stretch -> Stream.of(stretch.end(false), stretch.end(true)))
                .filter(junctions::isFree)
                .toList();
        if (elements.placesOf(thing).isEmpty() && free.size() == 1) {
            free.get(0).stretch().marks().add(terminal.apply(free.get(0).at()));
        } else {
            place(thing, terminal);
        }
    }

    private void addBorder(Tag border) {
        if (border.isTrue("isOpenEnd")) {
            survey.count("open ends", 1);
            addTerminal(border, false);
        } else {
            survey.note(Topic.UNREAD, "border " + catalogue.label(border.settle()));
        }
    }

    private void addRoad(Tag road) {
        Label label = catalogue.label(road);
        survey.roadSections()
                .put(
                        label,
                        catalogue.controlsOf(road).stream()
                                .flatMap(control -> control.refs("hasTvdSection").stream())
                                .toList());
        if (survey.isExact()) {
            road.settle();
        } else {
            Stream.concat(
                            elements.placesOf(road).stream(),
                            elements.extentsOf(road).stream().flatMap(List::stream))
                    .forEach(place -> place.stretch().marks().add(new Mark.Road(label, place.at())));
        }
    }

    private void addDetector(Tag detector) {
        String type = detector.get("type").toLowerCase(Locale.ROOT);
        Label label = catalogue.label(detector);
        if (type.endsWith("clearancepoint")) {
            survey.note(Topic.BOARD, "clearance point " + label);
            detector.settle();
        } else if (type.endsWith("circuit")) {
            addCircuit(label, elements.extentsOf(detector));
        } else {
            place(detector, at -> new Mark.Detector(label, at));
        }
    }

    /** A circuit is a whole section, which has a joint wherever it ends and does not go on in the next net element. */
    private void addCircuit(Label label, List<List<NetElements.Place>> extents) {
        if (extents.isEmpty()) {
            survey.note(Topic.NO_PLACE, "circuit " + label);
            return;
        }
        List<NetElements.Place> limits = extents.stream().flatMap(List::stream).toList();
        Map<Stretch.End, Long> arrivals = limits.stream()
                .filter(NetElements.Place::isAtEnd)
                .collect(Collectors.groupingBy(limit -> junctions.nodeOf(limit.nearestEnd()), Collectors.counting()));
        List<String> bounds = new ArrayList<>();
        for (NetElements.Place limit : limits) {
            if (!limit.isAtEnd() || arrivals.get(junctions.nodeOf(limit.nearestEnd())) == 1) {
                Label joint = new Label(label.id() + "_" + (bounds.size() + 1), "", label.line());
                bounds.add(joint.id());
                limit.stretch().marks().add(new Mark.Detector(joint, limit.at()));
            }
        }
        survey.sections().add(new SourceSection(label, bounds, List.of()));
    }
}
