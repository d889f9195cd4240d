package org.railbench.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Signal;
import org.railbench.plan.Shape.Disc;
import org.railbench.plan.Shape.Patch;
import org.railbench.plan.Shape.Stroke;

/** A signal lies on the right of the trains that it governs, with its head pointing the way they go. */
final class SignalMarks {
    private static final double OFFSET = 1;
    private static final double LENGTH = 2;
    private static final double HEAD = 0.42;
    private static final int TRIES = 12;

    private final Signal signal;
    private final Spot joint;
    private final double ahead;

    SignalMarks(Signal signal, End end) {
        this.signal = signal;
        joint = end.joint();
        ahead = Joints.travel(end).x() > 0 ? 1 : -1;
    }

    Symbol draw(Optional<Spot> placed, Space space) {
        Spot usual = joint.plus(-ahead * HEAD * 1.5, ahead * OFFSET);
        Spot head = placed.orElseGet(() -> freePlace(usual, space));
        List<Shape> marks = new ArrayList<>(body(head));
        marks.forEach(space::take);
        Shape.Text behind = nameBehind(head);
        if (space.isFree(behind.bounds())) {
            space.take(behind);
            marks.add(behind);
        } else {
            marks.add(space.label(Ink.NAME, signal.name(), head.plus(-ahead * LENGTH / 3, 0), (int) ahead));
        }
        if (head.distanceTo(usual) > 1) {
            marks.add(0, new Stroke(Ink.LEADER, joint, head));
        }
        return new Symbol(new Key(ElementKind.SIGNAL, signal.name()), List.of(head), List.of(), marks);
    }

    /** Steps out from the track and back along it, past rails and other signals. */
    private Spot freePlace(Spot usual, Space space) {
        for (int tried = 0; tried < TRIES; tried++) {
            Spot head = usual.plus(-ahead * (tried / 2), ahead * 1.15 * (tried % 2));
            if (body(head).stream().allMatch(shape -> space.isFree(shape.bounds()))) {
                return head;
            }
        }
        return usual;
    }

    private Shape.Text nameBehind(Spot head) {
        String name = Shape.Text.shortened(signal.name());
        return new Shape.Text(Ink.NAME, head.plus(-ahead * (LENGTH + Shape.Text.widthOf(name) / 2), 0), name);
    }

    private List<Shape> body(Spot head) {
        Spot foot = head.plus(-ahead * (LENGTH - HEAD), 0);
        Spot neck = head.plus(-ahead * HEAD, 0);
        Shape lamp =
                switch (signal.type()) {
                    case SHUNT ->
                        new Patch(
                                Ink.SHUNT_SIGNAL, neck.plus(0, -HEAD), head.plus(ahead * HEAD, 0), neck.plus(0, HEAD));
                    case DISTANT ->
                        new Patch(
                                Ink.DISTANT_SIGNAL,
                                neck,
                                head.plus(0, -HEAD),
                                head.plus(ahead * HEAD, 0),
                                head.plus(0, HEAD));
                    default -> new Disc(Ink.MAIN_SIGNAL, head, HEAD);
                };
        return List.of(
                new Stroke(Ink.MARK, foot.plus(0, -0.38), foot.plus(0, 0.38)), new Stroke(Ink.MARK, foot, neck), lamp);
    }
}
