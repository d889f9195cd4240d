package org.railbench.station.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.SectionBlock;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Finds sections, and stations, that fall into pieces. */
final class ConnectivityCheck {
    private ConnectivityCheck() {}

    static void run(StationIndex index, Map<Element, Node> nodes, Reporter reporter) {
        for (SectionBlock section : index.all(SectionBlock.class)) {
            List<List<Node>> pieces =
                    pieces(section.getElements().stream().map(nodes::get).toList(), TrackEnd::isInsideSection);
            if (pieces.size() > 1) {
                reporter.report(
                        StationCheck.SECTION_IN_PIECES,
                        section,
                        "%s is in %d pieces: no track inside it joins %s to %s. Give each piece a section of its own."
                                .formatted(
                                        Names.subject(section),
                                        pieces.size(),
                                        Names.describe(pieces.get(0).get(0).element()),
                                        Names.describe(pieces.get(1).get(0).element())));
            }
        }
        List<List<Node>> parts = pieces(nodes.values(), end -> true);
        parts.sort(Comparator.comparingInt(part -> -part.size()));
        for (List<Node> part : parts.subList(Math.min(1, parts.size()), parts.size())) {
            reporter.report(
                    StationCheck.PART_NOT_CONNECTED,
                    part.get(0).element(),
                    "The part with %s is not connected to the rest of the station."
                            .formatted(Wording.and(part.stream()
                                    .map(node -> Names.describe(node.element()))
                                    .toList())));
        }
    }

    private static List<List<Node>> pieces(Collection<Node> nodes, Predicate<TrackEnd> crossable) {
        List<List<Node>> pieces = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        for (Node start : nodes) {
            if (seen.add(start)) {
                List<Node> piece = new ArrayList<>(List.of(start));
                for (int next = 0; next < piece.size(); next++) {
                    for (TrackEnd end : piece.get(next).ends()) {
                        if (crossable.test(end) && seen.add(end.joined().node())) {
                            piece.add(end.joined().node());
                        }
                    }
                }
                pieces.add(piece);
            }
        }
        return pieces;
    }
}
