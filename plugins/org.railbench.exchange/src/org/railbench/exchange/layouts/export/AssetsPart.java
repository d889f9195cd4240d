package org.railbench.exchange.layouts.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;

/** Writes the interlocking's view of the sections, points, level crossings and signals. */
final class AssetsPart {
    private AssetsPart() {}

    /** The id of the interlocking's element for a thing beside the track. */
    static String control(String id) {
        return "il_" + id;
    }

    static void write(Infrastructure layout, Nets nets, Xml assets) {
        sections(layout, nets, assets.add("tvdSections"));
        Xml switches = assets.add("switchesIL");
        Xml derailers = assets.add("derailersIL");
        for (TrackElement element : layout.elements()) {
            if (element.kind() == ElementKind.DERAILER) {
                movable(derailers, "derailerIL", element, "", nets);
            } else if (element.kind() == ElementKind.POINT) {
                legs(
                        movable(switches, "switchIL", element, "", nets),
                        element,
                        TrackPort.STRAIGHT,
                        TrackPort.DIVERGING,
                        nets);
            } else if (element.kind() == ElementKind.SLIP) {
                legs(movable(switches, "switchIL", element, "_a", nets), element, TrackPort.A1, TrackPort.A2, nets);
                legs(movable(switches, "switchIL", element, "_b", nets), element, TrackPort.B1, TrackPort.B2, nets);
            }
        }
        Xml crossings = assets.add("levelCrossingsIL");
        for (LevelCrossing crossing : layout.levelCrossings()) {
            String id = nets.id(ElementKind.LEVEL_CROSSING, crossing.name());
            Xml control = crossings.add("levelCrossingIL", "id", control(id)).ref("refersTo", id);
            crossing.sections().forEach(section -> control.ref("hasTvdSection", nets.id(ElementKind.SECTION, section)));
        }
        Xml signals = assets.add("signalsIL");
        for (Signal signal : layout.signals()) {
            String id = nets.id(ElementKind.SIGNAL, signal.name());
            signals.add("signalIL", "id", control(id), "isVirtual", "false", "function", functionOf(signal))
                    .ref("refersTo", id);
        }
    }

    private static void sections(Infrastructure layout, Nets nets, Xml list) {
        Map<String, Xml> sections = new HashMap<>();
        for (String name : layout.sections()) {
            sections.put(
                    name,
                    list.add("tvdSection", "id", nets.id(ElementKind.SECTION, name), "isBerthingTrack", "false")
                            .named("assetName", name));
        }
        Function<ElementEnd, Optional<Xml>> sectionAt =
                end -> nets.elementAt(end).section().map(sections::get);
        for (TrackElement element : layout.elements()) {
            if (element.kind() == ElementKind.BUFFER) {
                sectionAt
                        .apply(nets.joinedTo(Nets.end(element, TrackPort.A)))
                        .ifPresent(section -> section.ref("hasDemarcatingBufferstop", nets.id(element)));
            }
        }
        FunctionalPart.joints(layout, nets)
                .forEach((id, link) -> Stream.of(link.first(), link.second())
                        .forEach(end -> sectionAt.apply(end).orElseThrow().ref("hasDemarcatingTraindetector", id)));
        for (TrackElement element : layout.elements()) {
            element.section().ifPresent(name -> sections.get(name).ref("hasTrackElement", nets.id(element)));
        }
    }

    private static Xml movable(Xml list, String tag, TrackElement element, String part, Nets nets) {
        String id = nets.id(element) + part;
        return list.add(tag, "id", control(id), "isKeyLocked", String.valueOf(element.drive() == Drive.MANUAL))
                .ref("refersTo", id)
                .ref(
                        "hasTvdSection",
                        nets.id(ElementKind.SECTION, element.section().orElseThrow()));
    }

    private static void legs(Xml control, TrackElement element, TrackPort left, TrackPort right, Nets nets) {
        control.ref("branchLeft", nets.placeOf(element, left).net().track())
                .ref("branchRight", nets.placeOf(element, right).net().track());
    }

    private static String functionOf(Signal signal) {
        return switch (signal.type()) {
            case ENTRY -> "entry";
            case EXIT -> "exit";
            case ROUTE -> "intermediate";
            case BLOCK -> "block";
            case COVER -> "junction";
            case DISTANT -> signal.repeater() ? "repeater" : "distant";
            case SHUNT -> "shunting";
        };
    }
}
