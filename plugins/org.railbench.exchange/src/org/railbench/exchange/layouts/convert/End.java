package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.List;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.TrackPort;

/** One port of a piece, and what a train passes as it leaves by it. */
final class End {
    final Piece piece;
    final TrackPort port;
    final List<Post> posts = new ArrayList<>(0);

    /** Those that a train passes here as it runs towards the upper end of their stretch. */
    final List<Label> detectors = new ArrayList<>(0);

    End joined;

    /** Whether sections meet here although the source has no detector. */
    boolean assumedJoint;

    End(Piece piece, TrackPort port) {
        this.piece = piece;
        this.port = port;
    }

    void join(End other) {
        joined = other;
        other.joined = this;
    }

    /** The other end of a track or derailer. */
    End far() {
        return piece.end(port == TrackPort.A ? TrackPort.B : TrackPort.A);
    }

    boolean isJoint() {
        return assumedJoint || joined.assumedJoint || !detectors.isEmpty() || !joined.detectors.isEmpty();
    }

    /** Whether anything but plain rail is here. */
    boolean isMarked() {
        return isJoint() || !posts.isEmpty() || !joined.posts.isEmpty();
    }

    void inherit(End other) {
        posts.addAll(other.posts);
        detectors.addAll(other.detectors);
        assumedJoint |= other.assumedJoint;
    }

    ElementEnd named() {
        return new ElementEnd(piece.kind, piece.name, port);
    }
}
