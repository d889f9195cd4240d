package org.railbench.plan;

import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.ElementKind;

/** What a sweep from left to right meets: an element, or the place where a rail turns back. */
final class Stop {
    final int number;
    /** Null at a turn. */
    final Vertex vertex;
    /** The rails on its left and on its right, a level one before a slanted one. */
    final List<Rail> in = new ArrayList<>(2);

    final List<Rail> out = new ArrayList<>(2);

    Stop(int number, Vertex vertex) {
        this.number = number;
        this.vertex = vertex;
    }

    boolean is(ElementKind kind) {
        return vertex != null && vertex.is(kind);
    }

    List<Rail> rails() {
        List<Rail> rails = new ArrayList<>(in);
        rails.addAll(out);
        return rails;
    }

    /** Its first rails are then one way through it, and its second rails the other. */
    boolean isWholeDiamond() {
        return in.size() == 2 && out.size() == 2;
    }
}
