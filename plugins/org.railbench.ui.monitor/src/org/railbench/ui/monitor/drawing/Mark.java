package org.railbench.ui.monitor.drawing;

import java.util.List;
import org.railbench.plan.Box;
import org.railbench.plan.Spot;

/** All that the panel is drawn with, in grid units. Equal marks look the same, so only what differs is repainted. */
public sealed interface Mark {

    Hue hue();

    Box bounds();

    record Line(Hue hue, double width, boolean dashed, List<Spot> corners) implements Mark {

        Line(Hue hue, double width, Spot... corners) {
            this(hue, width, false, List.of(corners));
        }

        @Override
        public Box bounds() {
            return Box.around(corners).grown(width);
        }
    }

    record Polygon(Hue hue, boolean filled, List<Spot> corners) implements Mark {

        @Override
        public Box bounds() {
            return Box.around(corners).grown(0.1);
        }
    }

    record Circle(Hue hue, boolean filled, Spot centre, double radius) implements Mark {

        @Override
        public Box bounds() {
            return Box.around(List.of(centre)).grown(radius + 0.1);
        }
    }

    /** @param size the height of the font's em square */
    record Words(Hue hue, Backing backing, Spot centre, double size, String text) implements Mark {

        /** Wide enough for any font. */
        @Override
        public Box bounds() {
            double half = text.length() * size / 2;
            return new Box(centre.x() - half, centre.y() - size, centre.x() + half, centre.y() + size).grown(0.2);
        }
    }

    /** What stands behind words. */
    enum Backing {
        NONE,
        /** The ground, which hides what is under them. */
        GROUND,
        FRAME,
        /** Their hue, with the letters in black. */
        PLATE
    }
}
