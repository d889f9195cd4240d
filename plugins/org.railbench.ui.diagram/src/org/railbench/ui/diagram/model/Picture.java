package org.railbench.ui.diagram.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.TextCheck;
import org.railbench.dsl.ide.Span;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RoadCrossing;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.StationBlock;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Trackwork;
import org.railbench.station.Drawing;
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.Names;

/**
 * One station of one version of the text, ready to be painted.
 *
 * @param station empty while the file holds none
 */
public record Picture(
        RailDocument document, Optional<StationAnalysis> station, Plan plan, Map<Key, List<Diagnostic>> problems) {
    public static final Plan BLANK = Plan.of(new Trackwork(List.of(), List.of(), List.of(), List.of(), List.of()));

    /** Of the station with that name or else the first; empty if the text does not parse. Any thread may call it. */
    public static Optional<Picture> of(RailDocument document, String wanted) {
        if (document.model().isEmpty()
                && document.diagnostics().stream().noneMatch(found -> found.check() == TextCheck.EMPTY_FILE)) {
            return Optional.empty();
        }
        Optional<StationAnalysis> station = document.stations().stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .or(() -> document.stations().stream().findFirst());
        return Optional.of(new Picture(
                document,
                station,
                station.map(each -> Plan.of(Drawing.of(each.index()))).orElse(BLANK),
                station.map(each -> problemsOf(document, each.block())).orElse(Map.of())));
    }

    /** Empty while there is no station. */
    public String stationName() {
        return station.map(StationAnalysis::name).orElse("");
    }

    public Optional<Named> declarationOf(Key key) {
        return station.stream()
                .flatMap(each -> each.index().named(key.name()).stream())
                .filter(named -> keyOf(named).equals(Optional.of(key)))
                .findFirst();
    }

    private static Map<Key, List<Diagnostic>> problemsOf(RailDocument document, StationBlock station) {
        Map<Key, List<Diagnostic>> problems = new HashMap<>();
        INode root = NodeModelUtils.getNode(station);
        for (Diagnostic diagnostic : document.diagnostics()) {
            ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(
                    root, Span.of(diagnostic, document.source()).offset());
            Optional.ofNullable(leaf)
                    .flatMap(found -> subjectOf(NodeModelUtils.findActualSemanticObjectFor(found)))
                    .ifPresent(key -> problems.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(diagnostic));
        }
        return problems;
    }

    /** A fault in a row is shown at the route's signal, and one in a connection or register at what it names. */
    private static Optional<Key> subjectOf(EObject object) {
        for (EObject at = object; at != null; at = at.eContainer()) {
            if (at instanceof Named named) {
                Named subject = named instanceof Row row ? row.getFrom().getTarget() : named;
                Optional<Key> key = keyOf(subject);
                return key.isEmpty() && object instanceof Reference reference ? keyOf(reference.getTarget()) : key;
            }
        }
        return Optional.empty();
    }

    private static Optional<Key> keyOf(Named named) {
        boolean drawn = named instanceof Element
                || named instanceof SectionBlock
                || named instanceof SignalPost
                || named instanceof RoadCrossing;
        return drawn ? Optional.of(new Key(Names.elementKind(named), named.getName())) : Optional.empty();
    }
}
