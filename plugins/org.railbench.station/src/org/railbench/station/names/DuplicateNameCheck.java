package org.railbench.station.names;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Row;

/** Finds declarations that no reference could tell apart. */
public final class DuplicateNameCheck {
    private DuplicateNameCheck() {}

    public static void run(StationIndex index, Reporter reporter) {
        for (List<Named> namesakes : index.namesakes()) {
            if (namesakes.size() > 1) {
                check(namesakes, reporter);
            }
        }
    }

    private static void check(List<Named> namesakes, Reporter reporter) {
        Map<Kind, Named> firstByNamespace = new EnumMap<>(Kind.class);
        for (Named named : namesakes) {
            namespacesOf(named).stream()
                    .map(namespace -> firstByNamespace.putIfAbsent(namespace, named))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(first -> reporter.report(
                            CommonCheck.DUPLICATE_NAME,
                            named,
                            "%s has the same name as the %s on line %d. Rename one of them."
                                    .formatted(Names.subject(named), Names.kindOf(first), reporter.lineOf(first))));
        }
    }

    private static List<Kind> namespacesOf(Named named) {
        if (named instanceof Row) {
            return List.of();
        }
        if (named instanceof Movable) {
            // The table's column of points names points, slips and derailers without their kind.
            return List.of(Kind.POINT);
        }
        return Stream.of(Names.kindOf(named), Kind.SECTION)
                .distinct()
                .filter(kind -> Names.is(named, kind))
                .toList();
    }
}
