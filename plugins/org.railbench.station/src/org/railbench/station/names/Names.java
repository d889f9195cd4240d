package org.railbench.station.names;

import java.util.List;
import org.railbench.interlocking.ElementKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Line;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.Track;
import org.railbench.model.reading.Kinds;

/** What a declaration is, and how messages call it. */
public final class Names {
    private Names() {}

    public static Kind kindOf(Named named) {
        return Kinds.of(named);
    }

    /** Whether the declaration can serve as that kind: a line, or a track outside any section, is a section too. */
    public static boolean is(Named named, Kind kind) {
        return switch (kind) {
            case SECTION ->
                named instanceof SectionBlock
                        || named instanceof Line
                        || named instanceof Track && !(named.eContainer() instanceof SectionBlock);
            case CONSENT -> named instanceof Line;
            default -> kindOf(named) == kind;
        };
    }

    /** The kind as the station interface has it. */
    public static ElementKind elementKind(Named named) {
        return ElementKind.valueOf(kindOf(named).name());
    }

    /** The name, or for a row that has none, FROM-TO. */
    public static String nameOf(Named named) {
        return named instanceof Row row && row.getName() == null
                ? defaultRouteId(row.getFrom().getWrittenName(), row.getTo().getWrittenName())
                : named.getName();
    }

    public static String defaultRouteId(String from, String to) {
        return from + "-" + to;
    }

    /** Such as "point 1". */
    public static String describe(Named named) {
        return kindOf(named) + " " + nameOf(named);
    }

    /** Such as "Point 1", to start a sentence. */
    public static String subject(Named named) {
        return Wording.capitalised(describe(named));
    }

    public static List<Port> portsOf(Named named) {
        return switch (kindOf(named)) {
            case TRACK, DERAILER -> List.of(Port.A, Port.B);
            case LINE, BUFFER -> List.of(Port.A);
            case POINT -> List.of(Port.TIP, Port.STRAIGHT, Port.DIVERGING);
            case SLIP, CROSSING -> List.of(Port.A1, Port.A2, Port.B1, Port.B2);
            default -> List.of();
        };
    }

    /** Whether a connection may leave out the port and take the next free end. */
    public static boolean hasPlainEnds(Named named) {
        return portsOf(named).contains(Port.A);
    }

    public static List<String> written(List<? extends Reference> references) {
        return references.isEmpty()
                ? List.of()
                : references.stream().map(Reference::getWrittenName).toList();
    }
}
