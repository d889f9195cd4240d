package org.railbench.station.layout;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.names.StationIndex;

/** As much of a track graph as a station with any errors has. It is for drawing, and no check relies on it. */
public final class Draft {
    private final Map<Element, Node> nodes = new LinkedHashMap<>();
    private final Connector connector = new Connector(nodes, new Silence());
    private final SignalPlacer placer = new SignalPlacer(nodes, new Silence());

    public Draft(StationIndex index) {
        index.all(Element.class).forEach(element -> nodes.put(element, new Node(element)));
        connector.joinSoundEnds(index.all(Connection.class));
    }

    public Collection<Node> nodes() {
        return nodes.values();
    }

    public Node nodeOf(Element element) {
        return nodes.get(element);
    }

    /** The end that a connection takes here, or both in the order of travel; none if the reference is faulty. */
    public List<TrackEnd> endsOf(Reference reference) {
        return connector.endsOf(reference);
    }

    /** Where a signal stands or, if it is at no joint, an end of what it leads from, an open one first. */
    public Optional<TrackEnd> placeOf(SignalPost signal) {
        if (signal.getFrom().getTarget() == null) {
            return Optional.empty();
        }
        return placer.jointsOf(signal).stream()
                .findFirst()
                .or(() -> placer.endsOf(signal.getFrom()).stream()
                        .min(Comparator.comparing(end -> end.joined() != null)));
    }

    /** The checks have reported all this already. */
    private static final class Silence implements Reporter {
        @Override
        public void report(Check check, EObject object, EStructuralFeature feature, String message) {
            // Nobody is listening.
        }

        @Override
        public int lineOf(EObject object) {
            return 0;
        }

        @Override
        public int errorCount() {
            return 0;
        }
    }
}
