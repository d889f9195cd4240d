package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.List;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.interlocking.ElementKind;

/** The pieces between detectors. */
final class Section {
    final List<Piece> pieces = new ArrayList<>();

    /** What the source calls it; more than one if no detector parts them. */
    final List<Label> labels = new ArrayList<>(0);

    String name;

    /** Whether it is written as a line or track of its own name, without a block. */
    boolean isBare() {
        Piece first = pieces.get(0);
        return first.kind == ElementKind.LINE || pieces.size() == 1 && first.isTrack() && first.name.equals(name);
    }
}
