package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.commissioning.state.FieldState;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointState;
import org.railbench.interlocking.SectionState;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;

/** Tells in words the state of a thing on the panel. */
record StateWords(Plan plan, Snapshot snapshot) {

    /** The same number of sentences in every state. */
    List<String> of(Key key) {
        FieldState field = snapshot.field();
        String name = key.name();
        Stream<String> own =
                switch (key.kind()) {
                    case SIGNAL -> Stream.of(signal(name));
                    case POINT -> Stream.of("Point " + name + ": " + point(field.point(name)));
                    case SLIP -> Stream.of("Slip " + name + ": " + point(field.point(name)));
                    case DERAILER -> Stream.of("Derailer " + name + ": " + point(field.point(name)));
                    case LINE ->
                        Stream.of("Line " + name + ": consent "
                                + field.consent(name)
                                        .map(held -> held ? "held" : "away")
                                        .orElse("unknown"));
                    case LEVEL_CROSSING ->
                        Stream.of("Level crossing " + name + ": "
                                + field.isClosed(name)
                                        .map(closed -> closed ? "closed" : "open")
                                        .orElse("moving or unknown"));
                    case BUFFER -> Stream.of("Buffer " + name);
                    default -> Stream.empty();
                };
        return Stream.concat(own, sectionOf(plan, key).map(this::section).stream())
                .toList();
    }

    static Optional<String> sectionOf(Plan plan, Key key) {
        return key.kind() == ElementKind.SECTION ? Optional.of(key.name()) : plan.sectionOf(key);
    }

    private String signal(String name) {
        Optional<Aspect> shown = snapshot.field().aspect(name);
        return "Signal " + name + ": " + shown.map(Aspect::toString).orElse("unknown")
                + snapshot.interlocking()
                        .map(running -> running.commanded().get(name))
                        .filter(told -> !shown.equals(Optional.of(told)))
                        .map(told -> ", told to show " + told)
                        .orElse("");
    }

    private static String point(PointState point) {
        return point.position()
                        .map(position -> position + (point.detected() ? ", detected" : ", commanded but not detected"))
                        .orElse(point.moving() ? "moving" : "unknown")
                + (point.locked() ? ", locked" : "");
    }

    private String section(String name) {
        SectionState state = snapshot.field().section(name);
        return "Section " + name + ": " + state.occupancy()
                + (state.closed() ? ", closed" : "")
                + state.route().map(route -> ", locked by route " + route).orElse("")
                + state.trainNumber().map(number -> ", train " + number).orElse("");
    }
}
