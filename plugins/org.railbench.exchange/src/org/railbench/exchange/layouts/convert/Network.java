package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Way;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;

/** The pieces of a station, in the order of the source. */
final class Network {
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Way, Map<Piece, PointPosition>> settings = new HashMap<>();

    Piece add(ElementKind kind, Label label) {
        Piece piece = new Piece(kind, label);
        pieces.add(piece);
        return piece;
    }

    List<Piece> pieces() {
        return pieces.stream().filter(piece -> !piece.removed).toList();
    }

    List<Piece> pieces(ElementKind kind) {
        return pieces.stream()
                .filter(piece -> !piece.removed && piece.kind == kind)
                .toList();
    }

    List<End> ends() {
        return pieces().stream().flatMap(piece -> piece.ends.values().stream()).toList();
    }

    List<Post> posts() {
        return ends().stream().flatMap(end -> end.posts.stream()).toList();
    }

    /** How the points must lie for each way of the source. */
    Map<Way, Map<Piece, PointPosition>> settings() {
        return settings;
    }
}
