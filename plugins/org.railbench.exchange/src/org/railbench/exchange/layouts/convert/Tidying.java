package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Spot;

/** Takes out the pieces of track that an engineer would not write down. Sections and signals stay as they are. */
final class Tidying {
    /** The longest track, in metres, that counts as part of the point whose section it is in. */
    private static final double LONGEST_STUB = 200;

    private Tidying() {}

    static void run(Network network, List<Section> sections, Survey survey) {
        if (survey.isExact()) {
            return;
        }
        network.pieces(ElementKind.TRACK).forEach(Tidying::takeInNeighbours);
        Map<Label, Piece> longest = new HashMap<>();
        network.pieces(ElementKind.TRACK)
                .forEach(track ->
                        longest.merge(track.label, track, (one, other) -> one.length >= other.length ? one : other));
        for (Section section : sections) {
            if (section.pieces.stream().anyMatch(Piece::isJunction)) {
                section.pieces.stream()
                        .filter(piece -> isStub(piece) && !(piece.label.isNamed() && longest.get(piece.label) == piece))
                        .forEach(stub -> {
                            survey.note(Topic.PART_OF_POINT, stub.label.best());
                            stub.dissolve();
                        });
            }
            section.pieces.removeIf(piece -> piece.removed);
        }
    }

    private static boolean isStub(Piece piece) {
        return piece.isTrack()
                && !piece.removed
                && (piece.length <= LONGEST_STUB || !piece.measured)
                && piece.ends.values().stream()
                        .anyMatch(end ->
                                !end.isMarked() && !end.joined.piece.isTrack() && !end.joined.piece.isTerminal());
    }

    private static void takeInNeighbours(Piece track) {
        for (End end : track.ends.values()) {
            while (!track.removed && !end.isMarked() && continues(track, end.joined.piece)) {
                Piece next = end.joined.piece;
                List<Spot> corners = new ArrayList<>(next.corners);
                if (end.port == end.joined.port) {
                    Collections.reverse(corners);
                }
                track.corners.addAll(end.port == TrackPort.A ? 0 : track.corners.size(), corners);
                track.length += next.length;
                track.measured &= next.measured;
                next.dissolve();
            }
        }
    }

    private static boolean continues(Piece track, Piece next) {
        return next != track && next.isTrack() && (next.label.equals(track.label) || !next.label.isNamed());
    }
}
