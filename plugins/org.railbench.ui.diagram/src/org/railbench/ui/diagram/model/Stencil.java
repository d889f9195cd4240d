package org.railbench.ui.diagram.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.gef.requests.CreationFactory;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.LevelCrossing;
import org.railbench.interlocking.Placement;
import org.railbench.interlocking.Signal;
import org.railbench.interlocking.SignalType;
import org.railbench.interlocking.TrackElement;
import org.railbench.interlocking.TrackPort;
import org.railbench.plan.Ink;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Trackwork;

/** One kind of thing that the palette offers. */
public sealed interface Stencil extends CreationFactory {
    String label();

    /** What a click makes of it, for the palette's tool tip. */
    String hint();

    @Override
    default Object getNewObject() {
        return this;
    }

    @Override
    default Object getObjectType() {
        return this;
    }

    /** A sample, as a plan of its own. */
    private static Plan sample(ElementKind kind, List<Spot> corners, List<Signal> signals, List<LevelCrossing> roads) {
        TrackElement element = new TrackElement(
                kind, "", Optional.of(""), OptionalInt.empty(), OptionalInt.empty(), TrackElement.Drive.POWERED);
        Placement placement =
                new Placement(kind, "", corners.stream().map(Spot::onGrid).toList());
        return Plan.of(new Trackwork(List.of(element), List.of(), signals, roads, List.of(placement)));
    }

    private static List<Shape> shapesOf(Plan plan, ElementKind kind) {
        return plan.symbol(new Key(kind, "")).orElseThrow().shapes().stream()
                .filter(shape -> !(shape instanceof Shape.Text) && shape.ink() != Ink.OPEN_END)
                .toList();
    }

    /** A track element. */
    record Rail(ElementKind kind, String label) implements Stencil {
        @Override
        public String hint() {
            return kind == ElementKind.TRACK ? "Click on the plan, or drag out its length" : "Click on the plan";
        }

        public List<Shape> preview(List<Spot> corners) {
            return shapesOf(sample(kind, corners, List.of(), List.of()), kind);
        }
    }

    /** A signal. */
    record Post(SignalType type, String label) implements Stencil {
        @Override
        public String hint() {
            return "Click beside a joint: below the track for trains going right, above it for trains going left";
        }

        public List<Shape> preview(Spot joint, boolean eastbound) {
            Signal signal = new Signal(
                    "", type, new ElementEnd(ElementKind.TRACK, "", TrackPort.B), List.of(), false, Optional.empty());
            List<Spot> track = List.of(joint.plus(eastbound ? -4 : 4, 0), joint);
            return shapesOf(sample(ElementKind.TRACK, track, List.of(signal), List.of()), ElementKind.SIGNAL);
        }
    }

    /** A level crossing. */
    record Road(String label) implements Stencil {
        @Override
        public String hint() {
            return "Click on the track that the road crosses";
        }

        public List<Shape> preview(Spot at) {
            return shapesOf(
                    sample(ElementKind.TRACK, List.of(at), List.of(), List.of(new LevelCrossing("", List.of("")))),
                    ElementKind.LEVEL_CROSSING);
        }
    }
}
