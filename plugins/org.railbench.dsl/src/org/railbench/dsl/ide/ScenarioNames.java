package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailFile;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.ScenarioBlock;
import org.railbench.model.rail.ScenarioStep;
import org.railbench.model.rail.StationBlock;
import org.railbench.station.names.Names;
import org.railbench.station.names.References;

/** The names in scenarios. They are not linked, as their station may be in another file. */
final class ScenarioNames {
    private ScenarioNames() {}

    /** What a name after this keyword stands for; nothing for trains, modules and states. */
    static List<Kind> kindsAfter(String keyword) {
        return switch (keyword) {
            case "request", "cancel", "release", "route" -> List.of(Kind.ROUTE);
            case "throw", "stick", "crank", "point" -> List.of(Kind.POINT, Kind.SLIP, Kind.DERAILER);
            case "close", "reopen", "erase", "number", "occupy", "vacate", "break", "section" -> List.of(Kind.SECTION);
            case "on", "off", "signal" -> List.of(Kind.SIGNAL);
            case "at" -> List.of(Kind.SIGNAL, Kind.BUFFER);
            case "consent" -> List.of(Kind.LINE);
            case "crossing" -> List.of(Kind.LEVEL_CROSSING);
            default -> List.of();
        };
    }

    /** The edits that make a file's scenarios for a station use the new names of its declarations. */
    static List<Edit> renamed(RailDocument document, StationBlock station, Map<Named, String> newNames) {
        NameSyntax syntax = RailLanguage.standalone().names();
        List<Edit> edits = new ArrayList<>();
        for (Block block :
                document.model().<List<Block>>map(RailFile::getBlocks).orElse(List.of())) {
            if (block instanceof ScenarioBlock scenario && scenario.getStation().equals(station.getName())) {
                if (newNames.containsKey(station)) {
                    INode name = NodeModelUtils.findNodesForFeature(scenario, Literals.SCENARIO_BLOCK__STATION)
                            .get(0);
                    edits.add(new Edit(Span.of(name), syntax.write(newNames.get(station))));
                    continue;
                }
                for (ScenarioStep step : scenario.getSteps()) {
                    addEdit(step, Literals.SCENARIO_STEP__SUBJECT, newNames, edits);
                    addEdit(step, Literals.SCENARIO_STEP__VALUE, newNames, edits);
                }
            }
        }
        return edits;
    }

    private static void addEdit(ScenarioStep step, EAttribute feature, Map<Named, String> newNames, List<Edit> edits) {
        NameSyntax syntax = RailLanguage.standalone().names();
        for (INode node : NodeModelUtils.findNodesForFeature(step, feature)) {
            List<Kind> kinds = kindsAfter(keywordBefore(node, step));
            newNames.forEach((named, name) -> {
                if (References.isAny(named, kinds) && Names.nameOf(named).equals(step.eGet(feature))) {
                    edits.add(new Edit(
                            Span.of(node), named instanceof Row ? syntax.writeRouteId(name) : syntax.write(name)));
                }
            });
        }
    }

    /** Empty if a name comes before, even one that is spelt like a keyword. */
    private static String keywordBefore(INode node, ScenarioStep step) {
        String before = "";
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(step).getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getOffset() < node.getOffset()) {
                before = leaf.getGrammarElement() instanceof Keyword keyword
                                && !GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))
                        ? keyword.getValue()
                        : "";
            }
        }
        return before;
    }
}
