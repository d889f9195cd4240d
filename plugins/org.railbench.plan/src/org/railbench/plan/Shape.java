package org.railbench.plan;

import java.util.List;

/** All that a plan is drawn with. */
public sealed interface Shape {
    Ink ink();

    Box bounds();

    /** Whether a click here means the shape. */
    default boolean isNear(Spot spot, double tolerance) {
        return bounds().grown(tolerance / 2).contains(spot);
    }

    /** An open line through the corners. */
    record Stroke(Ink ink, List<Spot> corners) implements Shape {
        public Stroke {
            corners = List.copyOf(corners);
        }

        Stroke(Ink ink, Spot... corners) {
            this(ink, List.of(corners));
        }

        @Override
        public Box bounds() {
            return Box.around(corners).grown(ink.width() / 2);
        }

        @Override
        public boolean isNear(Spot spot, double tolerance) {
            return Polylines.distance(corners, spot) <= tolerance;
        }
    }

    /** A filled polygon. */
    record Patch(Ink ink, List<Spot> corners) implements Shape {
        Patch(Ink ink, Spot... corners) {
            this(ink, List.of(corners));
        }

        @Override
        public Box bounds() {
            return Box.around(corners);
        }
    }

    /** A filled circle. */
    record Disc(Ink ink, Spot centre, double radius) implements Shape {
        @Override
        public Box bounds() {
            return Box.around(List.of(centre)).grown(radius);
        }
    }

    /** One centred line of text, in a sans-serif font of {@link #SIZE}. */
    record Text(Ink ink, Spot centre, String text) implements Shape {
        /** The height of the font's em square, in grid units. */
        public static final double SIZE = 0.9;

        private static final int LONGEST = 24;

        /** Enough for the common sans-serif fonts, so that a plan is the same on every machine. */
        static double widthOf(String text) {
            return text.chars()
                    .mapToDouble(letter -> "MWmw".indexOf(letter) < 0 ? 0.62 : 0.9)
                    .sum();
        }

        static String shortened(String name) {
            return name.codePointCount(0, name.length()) <= LONGEST
                    ? name
                    : name.substring(0, name.offsetByCodePoints(0, LONGEST - 1)) + "…";
        }

        @Override
        public Box bounds() {
            double half = widthOf(text) / 2;
            return new Box(centre.x() - half, centre.y() - SIZE / 2, centre.x() + half, centre.y() + SIZE / 2);
        }
    }
}
