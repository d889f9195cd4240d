package org.railbench.simulator.world;

import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.TrackPort;

/**
 * A train's way through one piece.
 *
 * @param exit on a line, port B stands for its far end
 */
record Leg(Piece piece, TrackPort entry, TrackPort exit) {
    /** The last leg before a signal, as a train that stands there has come. */
    static Leg towards(Piece piece, TrackPort exit) {
        return new Leg(piece, piece.wayFrom(exit).orElse(exit), exit);
    }

    Leg reversed() {
        return new Leg(piece, exit, entry);
    }

    /** Whether it leads away from the station, along the open line. */
    boolean leavesStation() {
        return piece.kind() == ElementKind.LINE && exit == TrackPort.B;
    }

    boolean endsAtBuffer() {
        return !leavesStation() && piece.neighbour(exit).piece().kind() == ElementKind.BUFFER;
    }

    Piece nextPiece() {
        return piece.neighbour(exit).piece();
    }

    /** Empty if the next piece lies against the train. */
    Optional<Leg> next() {
        Piece.Port port = piece.neighbour(exit);
        return port.piece().wayFrom(port.name()).map(onward -> new Leg(port.piece(), port.name(), onward));
    }

    /** The signals at its end that a movement must obey; trains pass shunt signals unheeded. */
    List<Signal> signals(boolean shunting) {
        List<Signal> signals = piece.signalsAt(exit);
        return shunting || signals.stream().anyMatch(signal -> signal.type().isMain()) ? signals : List.of();
    }

    boolean isDiverging() {
        return piece.kind() == ElementKind.SLIP
                ? piece.lies(PointPosition.DIVERGING)
                : entry == TrackPort.DIVERGING || exit == TrackPort.DIVERGING;
    }
}
