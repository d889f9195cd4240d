package org.railbench.exchange.layouts.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.railbench.exchange.layouts.railml3.Designators;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.Station;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;

/** Writes the things on the tracks, in the order of the schema. A point's straight leg is written as its left one. */
final class FunctionalPart {
    private static final String BOTH = "both";

    private final Infrastructure layout;
    private final Nets nets;
    private final Map<String, List<String>> couples = new HashMap<>();
    private int locations;

    private FunctionalPart(Infrastructure layout, Nets nets) {
        this.layout = layout;
        this.nets = nets;
        for (int group = 0; group < layout.couplings().size(); group++) {
            for (PointSetting member : layout.couplings().get(group).members()) {
                couples.put(member.point(), List.of((group + 1) + " " + member.position()));
            }
        }
    }

    static void write(Station station, Nets nets, Xml all) {
        FunctionalPart part = new FunctionalPart(station.infrastructure(), nets);
        part.each(ElementKind.LINE, all.add("borders"), part::border);
        part.each(ElementKind.BUFFER, all.add("bufferStops"), part::buffer);
        part.each(ElementKind.CROSSING, all.add("crossings"), part::crossing);
        part.each(ElementKind.DERAILER, all.add("derailersIS"), part::derailer);
        part.levelCrossings(all.add("levelCrossingsIS"));
        all.add("lines")
                .add("line", "id", "station")
                .named("name", station.name())
                .designator(Designators.FORMAT, Designators.VERSION)
                .add("linePerformance")
                .set("maxSpeed", part.layout.speed());
        Xml signals = all.add("signalsIS");
        part.layout.signals().forEach(signal -> part.signal(signals, signal));
        Xml switches = all.add("switchesIS");
        part.each(ElementKind.POINT, switches, part::point);
        part.each(ElementKind.SLIP, switches, part::slip);
        Xml tracks = all.add("tracks");
        nets.all().forEach(net -> track(tracks, net));
        part.detectors(all.add("trainDetectionElements"));
    }

    /** The links between two sections, by the id of their detector. */
    static Map<String, Link> joints(Infrastructure layout, Nets nets) {
        Map<String, Link> joints = new LinkedHashMap<>();
        for (Link link : layout.links()) {
            Optional<String> one = nets.elementAt(link.first()).section();
            Optional<String> other = nets.elementAt(link.second()).section();
            if (one.isPresent() && other.isPresent() && !one.equals(other)) {
                joints.put("joint_" + (joints.size() + 1), link);
            }
        }
        return joints;
    }

    private void each(ElementKind kind, Xml list, BiConsumer<Xml, TrackElement> writer) {
        layout.elements().stream()
                .filter(element -> element.kind() == kind)
                .forEach(element -> writer.accept(list, element));
    }

    private Xml locate(Xml thing, Nets.Net net, String coordinate, String direction) {
        return thing.with(
                "spotLocation",
                "id",
                "spot_" + ++locations,
                "netElementRef",
                net.id(),
                "applicationDirection",
                direction,
                "intrinsicCoord",
                coordinate);
    }

    /** @param outwards whether it applies to trains that leave the net element there */
    private Xml locate(Xml thing, Nets.Place place, boolean outwards) {
        return locate(thing, place.net(), place.upper() ? "1" : "0", place.upper() == outwards ? "normal" : "reverse");
    }

    private Xml start(Xml thing, TrackElement element, TrackPort port) {
        thing.named("name", element.name());
        if (element.kind() == ElementKind.DERAILER) {
            locate(thing, nets.placeOf(element, port).net(), "0.5", BOTH);
        } else {
            locate(thing, nets.placeOf(element, port), true);
        }
        if (element.drive() != Drive.NONE) {
            couples.getOrDefault(element.name(), List.of())
                    .forEach(couple -> thing.designator(Designators.COUPLE, couple));
        }
        return thing;
    }

    private void border(Xml list, TrackElement line) {
        start(list.add("border", "id", nets.id(line), "type", "area", "isOpenEnd", "true"), line, TrackPort.B);
    }

    private void buffer(Xml list, TrackElement buffer) {
        start(list.add("bufferStop", "id", nets.id(buffer)), buffer, TrackPort.A);
    }

    private void derailer(Xml list, TrackElement derailer) {
        start(list.add("derailerIS", "id", nets.id(derailer)), derailer, TrackPort.A);
    }

    private void crossing(Xml list, TrackElement crossing) {
        across(list.add("crossing", "id", nets.id(crossing)), crossing);
    }

    private void across(Xml thing, TrackElement element) {
        start(thing, element, TrackPort.A1);
        branch(thing, "straightBranch", element, TrackPort.A1, TrackPort.B1);
        branch(thing, "straightBranch", element, TrackPort.A2, TrackPort.B2);
    }

    private Xml branch(Xml thing, String name, TrackElement element, TrackPort one, TrackPort other) {
        return thing.add(name, "netRelationRef", TopologyPart.relationId(nets.id(element), one, other));
    }

    private void turn(Xml thing, String name, TrackElement element, TrackPort one, TrackPort other) {
        branch(thing, name, element, one, other)
                .set("branchingSpeed", element.divergingSpeed())
                .set("joiningSpeed", element.divergingSpeed());
    }

    private void point(Xml list, TrackElement point) {
        Xml thing = list.add(
                "switchIS",
                "id",
                nets.id(point),
                "type",
                "ordinarySwitch",
                "continueCourse",
                "left",
                "branchCourse",
                "right");
        start(thing, point, TrackPort.TIP);
        if (point.drive() == Drive.RETURNS_STRAIGHT || point.drive() == Drive.RETURNS_DIVERGING) {
            thing.designator(
                    Designators.RETURNS,
                    point.drive() == Drive.RETURNS_STRAIGHT ? PointPosition.STRAIGHT : PointPosition.DIVERGING);
        }
        branch(thing, "leftBranch", point, TrackPort.TIP, TrackPort.STRAIGHT);
        turn(thing, "rightBranch", point, TrackPort.TIP, TrackPort.DIVERGING);
    }

    /** An interlocking of railML works a slip as two switches: part a chooses a1 or a2, and part b chooses b1 or b2. */
    private void slip(Xml list, TrackElement slip) {
        String id = nets.id(slip);
        Xml thing = list.add("switchIS", "id", id, "type", "doubleSwitchCrossing");
        across(thing, slip);
        turn(thing, "turningBranch", slip, TrackPort.A1, TrackPort.B2);
        turn(thing, "turningBranch", slip, TrackPort.A2, TrackPort.B1);
        for (boolean partA : List.of(true, false)) {
            Xml part = list.add(
                    "switchIS", "id", id + (partA ? "_a" : "_b"), "type", "switchCrossingPart", "belongsToParent", id);
            locate(part, nets.placeOf(slip, partA ? TrackPort.B1 : TrackPort.A1), true);
            branch(part, "leftBranch", slip, TrackPort.A1, TrackPort.B1);
            turn(part, "rightBranch", slip, partA ? TrackPort.A2 : TrackPort.A1, partA ? TrackPort.B1 : TrackPort.B2);
        }
    }

    private void levelCrossings(Xml list) {
        Map<String, Nets.Net> netsBySection = new HashMap<>();
        nets.all()
                .forEach(net -> net.element()
                        .ifPresent(element ->
                                netsBySection.putIfAbsent(element.section().orElseThrow(), net)));
        for (LevelCrossing crossing : layout.levelCrossings()) {
            Xml thing = list.add("levelCrossingIS", "id", nets.id(ElementKind.LEVEL_CROSSING, crossing.name()))
                    .named("name", crossing.name());
            crossing.sections().stream()
                    .map(netsBySection::get)
                    .filter(Objects::nonNull)
                    .forEach(net -> locate(thing, net, "0.5", BOTH));
        }
    }

    private void signal(Xml list, Signal signal) {
        Xml thing = list.add("signalIS", "id", nets.id(ElementKind.SIGNAL, signal.name()), "isSwitchable", "true")
                .named("name", signal.name());
        locate(thing, nets.placeOf(signal.at()), Nets.isNet(signal.at().kind()));
        signal.lamps().forEach(lamp -> thing.designator(Designators.LAMP, lamp));
        thing.flag("isTrainMovementSignal");
    }

    private static void track(Xml list, Nets.Net net) {
        Xml thing = list.add(
                "track", "id", net.track(), "type", net.element().isPresent() ? "mainTrack" : "connectingTrack");
        net.element()
                .filter(element -> element.kind() == ElementKind.TRACK)
                .ifPresent(track -> thing.named("name", track.name()));
        thing.add("linearLocation", "id", net.track() + "_location")
                .add("associatedNetElement", "netElementRef", net.id(), "keepsOrientation", "true");
        net.element()
                .map(TrackElement::length)
                .filter(OptionalInt::isPresent)
                .ifPresent(length -> thing.add("length", "type", "physical").set("value", length));
    }

    private void detectors(Xml list) {
        joints(layout, nets).forEach((id, link) -> {
            Nets.Place place = nets.placeOf(link.first());
            locate(list.add("trainDetectionElement", "id", id), place.net(), place.upper() ? "1" : "0", BOTH);
        });
    }
}
