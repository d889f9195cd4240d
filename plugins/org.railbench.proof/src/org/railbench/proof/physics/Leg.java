package org.railbench.proof.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;

/** One way through one track element, in one direction. Sections, points and signals are numbered by {@link Tracks}. */
final class Leg {
    static final int NONE = -1;

    private final int number;
    private final TrackElement element;
    private final TrackPort entry;
    private final TrackPort exit;
    private final int section;
    private final int point;
    private final List<Integer> signals = new ArrayList<>();
    private boolean hasMainSignal;
    private String buffer;

    /** Null where the track leaves the part of the station that is explored. */
    private List<Leg> onward;

    Leg(int number, TrackElement element, TrackPort entry, TrackPort exit, int section, int point) {
        this.number = number;
        this.element = element;
        this.entry = entry;
        this.exit = exit;
        this.section = section;
        this.point = point;
    }

    int number() {
        return number;
    }

    TrackElement element() {
        return element;
    }

    TrackPort entry() {
        return entry;
    }

    TrackPort exit() {
        return exit;
    }

    /** NONE for a buffer. */
    int section() {
        return section;
    }

    /** NONE if nothing moves in it. */
    int point() {
        return point;
    }

    /** The main and shunt signals at its end. */
    List<Integer> signals() {
        return signals;
    }

    void addSignal(int signal, boolean isMain) {
        signals.add(signal);
        hasMainSignal |= isMain;
    }

    /** Trains pass shunt signals unheeded. */
    boolean hasSignalFor(boolean shunting) {
        return hasMainSignal || shunting && !signals.isEmpty();
    }

    /** The legs that a train may take next, one at most for each position; none before a buffer or on the open line. */
    List<Leg> onward() {
        if (onward == null) {
            throw new LeftAreaException(new ElementEnd(element.kind(), element.name(), exit));
        }
        return onward;
    }

    void setOnward(List<Leg> legs) {
        onward = legs;
    }

    boolean staysInSection() {
        return onward != null && !onward.isEmpty() && onward.get(0).section == section;
    }

    Optional<String> buffer() {
        return Optional.ofNullable(buffer);
    }

    void endAt(String name) {
        buffer = name;
        onward = List.of();
    }

    /** Port B stands for a line's far end. */
    boolean leavesStation() {
        return element.kind() == ElementKind.LINE && exit == TrackPort.B;
    }

    boolean isDiverging() {
        return switch (element.kind()) {
            case POINT -> entry == TrackPort.DIVERGING || exit == TrackPort.DIVERGING;
            case SLIP -> isFirstOfSide(entry) != isFirstOfSide(exit);
            default -> false;
        };
    }

    private static boolean isFirstOfSide(TrackPort port) {
        return port == TrackPort.A1 || port == TrackPort.B1;
    }

    /** Whether a train can take it as its point lies, which is null while the blades move. */
    boolean isOpen(PointPosition position) {
        boolean springs = element.drive() == TrackElement.Drive.RETURNS_STRAIGHT
                || element.drive() == TrackElement.Drive.RETURNS_DIVERGING;
        if (position == null || position == PointPosition.ON) {
            return false;
        }
        return springs && exit == TrackPort.TIP || isDiverging() == (position == PointPosition.DIVERGING);
    }

    @Override
    public String toString() {
        return Tracks.describe(element);
    }
}
