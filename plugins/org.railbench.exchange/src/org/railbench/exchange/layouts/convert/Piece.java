package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackElement.Drive;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Spot;

/** A track element on its way from the source into the text. */
final class Piece {
    final ElementKind kind;
    final Label label;
    final Map<TrackPort, End> ends = new EnumMap<>(TrackPort.class);
    final Set<Label> roads = new LinkedHashSet<>();

    /** As the source draws it; for a track, from a to b. */
    final List<Spot> corners = new ArrayList<>();

    /** Tells the parts of a single slip or three-way point apart. */
    String part = "";

    String name;
    Section section;
    double length;
    boolean measured;
    Drive drive = Drive.NONE;
    OptionalInt divergingSpeed = OptionalInt.empty();
    OptionalInt straightSpeed = OptionalInt.empty();
    boolean removed;

    Piece(ElementKind kind, Label label) {
        this.kind = kind;
        this.label = label;
        List<TrackPort> ports =
                switch (kind) {
                    case POINT -> List.of(TrackPort.TIP, TrackPort.STRAIGHT, TrackPort.DIVERGING);
                    case SLIP, CROSSING -> List.of(TrackPort.A1, TrackPort.A2, TrackPort.B1, TrackPort.B2);
                    case LINE, BUFFER -> List.of(TrackPort.A);
                    default -> List.of(TrackPort.A, TrackPort.B);
                };
        ports.forEach(port -> ends.put(port, new End(this, port)));
    }

    End end(TrackPort port) {
        return ends.get(port);
    }

    boolean isTrack() {
        return kind == ElementKind.TRACK;
    }

    boolean isTerminal() {
        return ends.size() == 1;
    }

    boolean isJunction() {
        return ends.size() > 2;
    }

    /** Takes a track out and joins its neighbours, which inherit what stood at its ends. A ring of one stays. */
    void dissolve() {
        End a = end(TrackPort.A);
        End b = end(TrackPort.B);
        if (a.joined == b) {
            return;
        }
        for (End end : List.of(a, b)) {
            end.joined.inherit(end.far());
            end.joined.piece.roads.addAll(roads);
        }
        a.joined.join(b.joined);
        removed = true;
    }
}
