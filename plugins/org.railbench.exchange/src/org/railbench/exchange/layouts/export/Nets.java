package org.railbench.exchange.layouts.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;

/**
 * A layout as railML sees it, with ids for everything. Tracks, lines and derailers are net elements, and points are
 * where those meet. So two points or buffers that touch get a net element between them.
 */
final class Nets {
    /** @param element empty for one that only joins two others */
    record Net(String id, Optional<TrackElement> element) {
        String track() {
            return "trk_" + id;
        }
    }

    record Place(Net net, boolean upper) {}

    private final Map<List<Object>, String> ids = new HashMap<>();
    private final Map<List<Object>, TrackElement> elements = new HashMap<>();
    private final Map<String, TrackElement> movables = new HashMap<>();
    private final List<Net> nets = new ArrayList<>();
    private final Map<ElementEnd, Place> places = new HashMap<>();
    private final Map<ElementEnd, ElementEnd> joined = new HashMap<>();

    Nets(Infrastructure layout) {
        for (TrackElement element : layout.elements()) {
            elements.put(List.of(element.kind(), element.name()), element);
            if (element.drive() != Drive.NONE) {
                movables.put(element.name(), element);
            }
            if (isNet(element.kind())) {
                Net net = add(Optional.of(element));
                places.put(end(element, TrackPort.A), new Place(net, false));
                places.put(end(element, TrackPort.B), new Place(net, true));
                if (element.kind() == ElementKind.TRACK) {
                    ids.put(List.of(element.kind(), element.name()), net.track());
                }
            }
        }
        layout.links().forEach(this::join);
    }

    static boolean isNet(ElementKind kind) {
        return kind == ElementKind.TRACK || kind == ElementKind.LINE || kind == ElementKind.DERAILER;
    }

    static ElementEnd end(TrackElement element, TrackPort port) {
        return new ElementEnd(element.kind(), element.name(), port);
    }

    List<Net> all() {
        return nets;
    }

    /** Names can be any text, so ids are numbered. */
    String id(ElementKind kind, String name) {
        return ids.computeIfAbsent(
                List.of(kind, name), unused -> kind.name().toLowerCase(Locale.ROOT) + "_" + (ids.size() + 1));
    }

    String id(TrackElement element) {
        return id(element.kind(), element.name());
    }

    TrackElement elementAt(ElementEnd end) {
        return elements.get(List.of(end.kind(), end.element()));
    }

    TrackElement movable(String name) {
        return movables.get(name);
    }

    ElementEnd joinedTo(ElementEnd end) {
        return joined.get(end);
    }

    /** The end of the element's own net element, or else that of the one that it touches. */
    Place placeOf(ElementEnd end) {
        return places.get(end);
    }

    Place placeOf(TrackElement element, TrackPort port) {
        return places.get(end(element, port));
    }

    private Net add(Optional<TrackElement> element) {
        nets.add(new Net("ne_" + (nets.size() + 1), element));
        return nets.get(nets.size() - 1);
    }

    private void join(Link link) {
        joined.put(link.first(), link.second());
        joined.put(link.second(), link.first());
        if (!isNet(link.first().kind()) && !isNet(link.second().kind())) {
            Net between = add(Optional.empty());
            places.put(link.first(), new Place(between, false));
            places.put(link.second(), new Place(between, true));
        }
        places.putIfAbsent(link.first(), places.get(link.second()));
        places.putIfAbsent(link.second(), places.get(link.first()));
    }
}
