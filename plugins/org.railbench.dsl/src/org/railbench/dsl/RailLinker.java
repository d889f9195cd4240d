package org.railbench.dsl;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.RailFile;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.StationBlock;
import org.railbench.model.rail.TrainBlock;
import org.railbench.model.reading.TrainNames;
import org.railbench.station.names.LinkedStation;
import org.railbench.station.names.References;

/**
 * Links every reference at once, from one index for each block. Names never reach beyond their block, so lazy
 * proxies would only cost time. What stays unlinked is reported by the checks.
 */
public class RailLinker implements ILinker {
    @Inject
    private IValueConverterService converters;

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer unused) {
        link((RailFile) model);
    }

    Map<StationBlock, LinkedStation> link(RailFile file) {
        Map<StationBlock, LinkedStation> stations = new HashMap<>();
        for (Block block : file.getBlocks()) {
            List<Reference> references = References.in(block);
            references.forEach(reference -> reference.setWrittenName(writtenName(reference)));
            if (block instanceof StationBlock station) {
                stations.put(station, LinkedStation.link(station, references));
            } else if (block instanceof TrainBlock train) {
                TrainNames.link(train, references);
            }
        }
        return stations;
    }

    private String writtenName(Reference reference) {
        for (INode node : NodeModelUtils.getNode(reference).getChildren()) {
            if (node.getGrammarElement() instanceof CrossReference name) {
                String text = NodeModelUtils.getTokenText(node);
                try {
                    return (String) converters.toValue(
                            text, ((RuleCall) name.getTerminal()).getRule().getName(), node);
                } catch (ValueConverterException impossibleName) {
                    // No declaration can have it, so it is reported as unknown.
                    return text;
                }
            }
        }
        return "";
    }
}
