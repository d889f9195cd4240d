package org.railbench.station.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalKind;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;

/** Finds the joint at which each signal stands. */
final class SignalPlacer {
    private final Map<Element, Node> nodes;
    private final Reporter reporter;

    SignalPlacer(Map<Element, Node> nodes, Reporter reporter) {
        this.nodes = nodes;
        this.reporter = reporter;
    }

    Map<SignalPost, TrackEnd> place(List<SignalPost> signals) {
        Map<SignalPost, TrackEnd> places = new LinkedHashMap<>();
        for (SignalPost signal : signals) {
            if (hasPort(signal.getFrom()) && hasPort(signal.getTo())) {
                findJoint(signal).ifPresent(end -> {
                    places.put(signal, end);
                    put(signal, end);
                });
            }
        }
        return places;
    }

    private boolean hasPort(Reference side) {
        List<Port> ports = Names.portsOf(side.getTarget());
        if (side.getPort() == Port.UNSTATED || ports.contains(side.getPort())) {
            return true;
        }
        String advice = ports.isEmpty() ? "Name an element inside it." : "It has " + Wording.and(ports) + ".";
        reporter.report(
                StationCheck.WRONG_PORT,
                side,
                "%s has no port %s. %s".formatted(Names.subject(side.getTarget()), side.getPort(), advice));
        return false;
    }

    private Optional<TrackEnd> findJoint(SignalPost signal) {
        List<TrackEnd> exits = endsOf(signal.getFrom());
        List<TrackEnd> joints = jointsOf(signal);
        String from = Names.describe(signal.getFrom().getTarget());
        String to = Names.describe(signal.getTo().getTarget());
        if (joints.isEmpty()) {
            List<String> neighbours =
                    exits.stream().map(SignalPlacer::neighbourAt).distinct().toList();
            reporter.report(
                    StationCheck.SIGNAL_NOT_AT_JOINT,
                    signal.getTo(),
                    "%s must stand between neighbours, but %s does not touch %s there; it touches %s."
                            .formatted(Names.subject(signal), from, to, Wording.and(neighbours)));
        } else if (joints.size() > 1) {
            List<String> choices = joints.stream()
                    .map(end -> "from " + end + " to " + end.joined())
                    .toList();
            reporter.report(
                    StationCheck.SIGNAL_PLACE_AMBIGUOUS,
                    signal,
                    "%s could stand at %d joints between %s and %s. Say which by its port: %s."
                            .formatted(Names.subject(signal), joints.size(), from, to, Wording.or(choices)));
        }
        return joints.size() == 1 ? Optional.of(joints.get(0)) : Optional.empty();
    }

    /** Where the signal could stand. Both of its sides must be linked. */
    List<TrackEnd> jointsOf(SignalPost signal) {
        return endsOf(signal.getFrom()).stream()
                .filter(end -> end.joined() != null && belongsTo(end.joined(), signal.getTo()))
                .toList();
    }

    private static String neighbourAt(TrackEnd end) {
        Element neighbour = end.joined().node().element();
        return neighbour.eContainer() instanceof SectionBlock section
                ? end.joined() + " in section " + section.getName()
                : Names.describe(neighbour);
    }

    List<TrackEnd> endsOf(Reference side) {
        List<Element> elements = side.getTarget() instanceof SectionBlock section
                ? section.getElements()
                : List.of((Element) side.getTarget());
        return elements.stream()
                .flatMap(element -> nodes.get(element).ends().stream())
                .filter(end -> belongsTo(end, side))
                .toList();
    }

    private static boolean belongsTo(TrackEnd end, Reference side) {
        Element element = end.node().element();
        if (side.getTarget() instanceof SectionBlock section) {
            return element.eContainer() == section && !end.isInsideSection();
        }
        return element == side.getTarget() && (side.getPort() == Port.UNSTATED || side.getPort() == end.port());
    }

    private void put(SignalPost signal, TrackEnd end) {
        SignalPost rival = end.place(signal);
        if (rival != null) {
            reporter.report(
                    StationCheck.SIGNALS_AT_ONE_PLACE,
                    signal,
                    "%s stands at the same place and faces the same way as %s on line %d. Move or remove one of them."
                            .formatted(Names.subject(signal), Names.describe(rival), reporter.lineOf(rival)));
        } else if (signal.getKind() != SignalKind.DISTANT && end.isInsideSection()) {
            reporter.report(
                    StationCheck.SIGNAL_INSIDE_SECTION,
                    signal,
                    ("%s stands inside section %s. Its routes cannot prove the rest of that section free,"
                                    + " and start with the next. Put a section joint at the signal.")
                            .formatted(Names.subject(signal), end.node().section()));
        }
    }
}
