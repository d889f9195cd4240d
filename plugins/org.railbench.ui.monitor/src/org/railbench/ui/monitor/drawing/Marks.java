package org.railbench.ui.monitor.drawing;

import java.util.Optional;
import org.railbench.plan.Box;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;

/** Makes marks of a plan's shapes. */
final class Marks {

    private static final double REMARK_SIZE = 0.72;

    private Marks() {}

    static Mark of(Shape shape, Hue hue) {
        if (shape instanceof Shape.Stroke stroke) {
            return new Mark.Line(hue, shape.ink().width(), false, stroke.corners());
        } else if (shape instanceof Shape.Patch patch) {
            return new Mark.Polygon(hue, true, patch.corners());
        } else if (shape instanceof Shape.Text text) {
            return new Mark.Words(hue, Mark.Backing.NONE, text.centre(), Shape.Text.SIZE, text.text());
        }
        Box box = shape.bounds();
        return new Mark.Circle(hue, true, box.centre(), (box.right() - box.left()) / 2);
    }

    /** A state in small letters, for which the plan has kept no room. */
    static Mark remark(Hue hue, Spot centre, String words) {
        return new Mark.Words(hue, Mark.Backing.GROUND, centre, REMARK_SIZE, words);
    }

    static Optional<Shape.Text> nameOf(Symbol symbol) {
        return symbol.marks().stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .findFirst();
    }
}
