package org.railbench.exchange.layouts.source;

import java.util.List;
import org.railbench.interlocking.Lamp;
import org.railbench.interlocking.TrackElement.Drive;

/** Something that stands at one position on a stretch. */
public sealed interface Mark {
    Label label();

    double at();

    /** An axle counter or insulated joint: where two sections meet. */
    record Detector(Label label, double at) implements Mark {}

    /** @param up whether it governs travel towards the upper end */
    record Signal(Label label, double at, boolean up, Role role, List<Lamp> lamps) implements Mark {}

    record Derailer(Label label, double at, Drive drive) implements Mark {}

    /** One track of a level crossing. */
    record Road(Label label, double at) implements Mark {}

    /** One of the two tracks of a crossing that the source does not cut them at. */
    record Diamond(Label label, double at) implements Mark {}

    /** A buffer stop, or else an open end. */
    record Terminal(Label label, double at, boolean buffer) implements Mark {}
}
