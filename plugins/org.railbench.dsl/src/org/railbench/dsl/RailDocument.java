package org.railbench.dsl;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.syntax.RailFormatter;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.RailFile;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.StationBlock;
import org.railbench.simulator.scenario.Scenario;
import org.railbench.station.StationAnalysis;

/**
 * A parsed and checked text.
 *
 * @param model empty if the text could not be parsed
 * @param scenarios those that can be run
 * @param neighbours the files beside it, with their stations alone, if its scenarios needed them
 */
public record RailDocument(
        SourceText source,
        Optional<RailFile> model,
        List<StationAnalysis> stations,
        List<Scenario> scenarios,
        Trains trains,
        List<RailDocument> neighbours,
        List<Diagnostic> diagnostics) {
    /** A document of stations alone. */
    public RailDocument(
            SourceText source, Optional<RailFile> model, List<StationAnalysis> stations, List<Diagnostic> diagnostics) {
        this(source, model, stations, List.of(), Trains.NONE, List.of(), diagnostics);
    }

    public List<Diagnostic> errors() {
        return diagnostics.stream().filter(Diagnostic::isError).toList();
    }

    /** A file whose bytes are not text. */
    public static RailDocument of(UnreadableTextException unreadable) {
        Diagnostic why = unreadable.diagnostic();
        return new RailDocument(new SourceText(why.location().file(), ""), Optional.empty(), List.of(), List.of(why));
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** The text laid out by the formatter; empty if it could not be parsed. */
    public Optional<String> formatted() {
        return model.map(
                file -> RailFormatter.format(NodeModelUtils.getNode(file).getRootNode()));
    }

    /** The station that holds this object of the model, or is it. */
    public Optional<StationAnalysis> stationOf(EObject object) {
        StationBlock block = EcoreUtil2.getContainerOfType(object, StationBlock.class);
        return stations.stream().filter(station -> station.block() == block).findFirst();
    }

    /** None if the text could not be parsed. */
    public List<Block> blocks() {
        return model.<List<Block>>map(RailFile::getBlocks).orElse(List.of());
    }

    /** Where a block's name stands. */
    public Location locate(Block block) {
        INode name =
                NodeModelUtils.findNodesForFeature(block, Literals.NAMED__NAME).get(0);
        return source.locate(name.getOffset(), name.getLength());
    }
}
