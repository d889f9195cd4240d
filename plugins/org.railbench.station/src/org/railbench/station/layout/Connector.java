package org.railbench.station.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.Reference;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Joins the ends that the connections name, and reports ends used twice or not at all. */
final class Connector {
    private final Map<Element, Node> nodes;
    private final Reporter reporter;
    private final Map<TrackEnd, Reference> users = new HashMap<>();
    private final Map<Reference, List<TrackEnd>> taken = new HashMap<>();
    private final Map<Reference, String> clashes = new LinkedHashMap<>();

    Connector(Map<Element, Node> nodes, Reporter reporter) {
        this.nodes = nodes;
        this.reporter = reporter;
    }

    /** Returns whether every end is joined exactly once. */
    boolean connect(List<Connection> connections) {
        int errorsBefore = reporter.errorCount();
        joinSoundEnds(connections);
        List<TrackEnd> open = nodes.values().stream()
                .flatMap(node -> node.ends().stream())
                .filter(end -> !users.containsKey(end))
                .toList();
        String hint = open.isEmpty() ? "" : " Still open: " + Wording.and(open) + ".";
        clashes.forEach((reference, clash) -> reporter.report(StationCheck.PORT_USED_TWICE, reference, clash + hint));
        if (reporter.errorCount() == errorsBefore) {
            reportOpen(open);
        }
        return reporter.errorCount() == errorsBefore;
    }

    /** Joins what can be joined, and passes over unknown names, wrong ports and ends that are taken. */
    void joinSoundEnds(List<Connection> connections) {
        // Named ports go first, so that "the next free end" never takes one that is named further down.
        connections.forEach(connection -> takeEnds(connection, true));
        connections.forEach(connection -> takeEnds(connection, false));
        connections.forEach(this::join);
    }

    /** The end that a reference takes, or both in the order of travel if it is passed through; none if it is faulty. */
    List<TrackEnd> endsOf(Reference reference) {
        return clashes.containsKey(reference) ? List.of() : taken.getOrDefault(reference, List.of());
    }

    private void takeEnds(Connection connection, boolean withPort) {
        List<Reference> chain = connection.getEnds();
        for (int place = 0; place < chain.size(); place++) {
            Reference reference = chain.get(place);
            if (reference.getTarget() != null && withPort == (reference.getPort() != Port.UNSTATED)) {
                take(reference, place > 0 && place < chain.size() - 1);
            }
        }
    }

    private void take(Reference reference, boolean passedThrough) {
        Node node = nodes.get(reference.getTarget());
        Optional<String> problem = portProblem(reference, node, passedThrough);
        if (problem.isPresent()) {
            reporter.report(StationCheck.WRONG_PORT, reference, Names.subject(node.element()) + problem.get());
            return;
        }
        TrackEnd first = reference.getPort() != Port.UNSTATED
                ? node.end(reference.getPort())
                : node.ends().stream()
                        .filter(end -> !users.containsKey(end))
                        .findFirst()
                        .orElse(node.ends().get(0));
        List<TrackEnd> ends =
                passedThrough ? List.of(first, first.passages().get(0).exit()) : List.of(first);
        taken.put(reference, ends);
        for (TrackEnd end : ends) {
            Reference earlier = users.putIfAbsent(end, reference);
            if (earlier != null) {
                clashes.putIfAbsent(reference, clash(reference, end, earlier));
            }
        }
    }

    private String clash(Reference reference, TrackEnd end, Reference earlier) {
        if (reference.getPort() != Port.UNSTATED) {
            return "%s is already connected on line %d.".formatted(end, reporter.lineOf(earlier));
        }
        List<Integer> lines = end.node().ends().stream()
                .map(users::get)
                .filter(user -> user != null && user != reference)
                .map(reporter::lineOf)
                .distinct()
                .toList();
        return "%s has no free end left: it is already connected on line %s."
                .formatted(Names.subject(end.node().element()), Wording.and(lines));
    }

    private static Optional<String> portProblem(Reference reference, Node node, boolean passedThrough) {

        if (reference.getPort() == Port.UNSTATED && !Names.hasPlainEnds(node.element())) {
            return Optional.of(" needs a port here: " + Wording.or(node.ends()) + ".");
        }
        if (reference.getPort() != Port.UNSTATED && node.end(reference.getPort()) == null) {
            return Optional.of(" has no port " + reference.getPort() + ". Write " + Wording.or(node.ends()) + ".");
        }
        if (passedThrough && node.ends().size() != 2) {
            return Optional.of(" cannot stand in the middle of a connection; only tracks and derailers can."
                    + " End the connection here and start another.");
        }
        return Optional.empty();
    }

    private void reportOpen(List<TrackEnd> open) {
        if (open.size() == 2 && open.get(0).node() != open.get(1).node()) {
            reporter.report(
                    StationCheck.OPEN_PORT,
                    open.get(0).node().element(),
                    "%1$s and %2$s lead nowhere. If they meet, write: connect %1$s -- %2$s"
                            .formatted(open.get(0), open.get(1)));
            return;
        }
        open.stream()
                .collect(Collectors.groupingBy(TrackEnd::node, LinkedHashMap::new, Collectors.toList()))
                .forEach((node, ends) -> reporter.report(
                        StationCheck.OPEN_PORT,
                        node.element(),
                        "%s is not connected at %s. Every end must meet another element, a line or a buffer."
                                .formatted(Names.subject(node.element()), Wording.and(ends))));
    }

    private void join(Connection connection) {
        TrackEnd previous = null;
        for (Reference reference : connection.getEnds()) {
            List<TrackEnd> ends = endsOf(reference);
            if (previous != null && !ends.isEmpty()) {
                previous.join(ends.get(0));
            }
            previous = ends.isEmpty() ? null : ends.get(ends.size() - 1);
        }
    }
}
