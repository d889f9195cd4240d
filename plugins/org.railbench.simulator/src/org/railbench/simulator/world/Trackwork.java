package org.railbench.simulator.world;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Infrastructure;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackElement;

/** The pieces of a station, joined up from its infrastructure table. It knows nothing of routes. */
final class Trackwork {
    private final Map<List<Object>, Piece> pieces = new LinkedHashMap<>();
    private final Map<String, Piece> movables = new LinkedHashMap<>();
    private final Map<String, Signal> signals = new LinkedHashMap<>();

    Trackwork(Infrastructure infrastructure) {
        for (TrackElement element : infrastructure.elements()) {
            Piece piece = new Piece(element);
            pieces.put(List.of(element.kind(), element.name()), piece);
            if (element.drive() != TrackElement.Drive.NONE) {
                movables.put(element.name(), piece);
            }
        }
        for (Link link : infrastructure.links()) {
            pieceAt(link.first())
                    .join(
                            link.first().port(),
                            new Piece.Port(pieceAt(link.second()), link.second().port()));
            pieceAt(link.second())
                    .join(
                            link.second().port(),
                            new Piece.Port(pieceAt(link.first()), link.first().port()));
        }
        for (Signal signal : infrastructure.signals()) {
            signals.put(signal.name(), signal);
            pieceAt(signal.at()).add(signal);
        }
    }

    Collection<Piece> movables() {
        return movables.values();
    }

    Piece movable(String name) {
        return movables.get(name);
    }

    Collection<Signal> signals() {
        return signals.values();
    }

    Signal signal(String name) {
        return signals.get(name);
    }

    Leg approachOf(Signal signal) {
        return Leg.towards(pieceAt(signal.at()), signal.at().port());
    }

    int size() {
        return pieces.size();
    }

    private Piece pieceAt(ElementEnd end) {
        return pieces.get(List.of(end.kind(), end.element()));
    }
}
