package org.railbench.exchange.layouts.source;

import java.util.List;
import java.util.stream.Stream;
import org.railbench.interlocking.TrackElement.Drive;

/** A place where stretches meet. Its ways tell what it is: one is a plain joint, two a point or crossing, and so on. */
public record Fork(Label label, List<Way> ways, Drive drive) {
    public static Fork link(Label label, Stretch.End one, Stretch.End other) {
        return new Fork(label, List.of(new Way(one, other, Way.Course.STRAIGHT)), Drive.NONE);
    }

    public List<Stretch.End> ends() {
        return ways.stream()
                .flatMap(way -> Stream.of(way.one(), way.other()))
                .distinct()
                .toList();
    }
}
