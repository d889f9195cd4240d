package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.EcoreUtil2;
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
import org.railbench.station.StationAnalysis;
import org.railbench.station.names.Names;
import org.railbench.station.names.References;

/** The names in scenarios. They are not linked, as their station may be in another file. */
final class ScenarioNames {
    private record Use(Span span, String name, Predicate<Named> fits) {
        boolean means(Named named) {
            return fits.test(named) && Names.nameOf(named).equals(name);
        }
    }

    private ScenarioNames() {}

    /** What a name after this keyword stands for; nothing for trains, modules and states. */
    static List<Kind> kindsAfter(String keyword) {
        return switch (keyword) {
            case "request", "cancel", "release", "route" -> List.of(Kind.ROUTE);
            case "throw", "stick", "crank", "point", "slip", "derailer" ->
                List.of(Kind.POINT, Kind.SLIP, Kind.DERAILER);
            case "close", "reopen", "erase", "number", "occupy", "vacate", "break", "section" -> List.of(Kind.SECTION);
            case "on", "off", "signal" -> List.of(Kind.SIGNAL);
            case "at" -> List.of(Kind.SIGNAL, Kind.BUFFER);
            case "consent" -> List.of(Kind.LINE);
            case "crossing" -> List.of(Kind.LEVEL_CROSSING);
            default -> List.of();
        };
    }

    /** What the name at the caret stands for, if the caret is in a scenario. */
    static Optional<Definition> at(RailDocument document, int caret) {
        return Occurrences.around(document, caret, ScenarioBlock.class)
                .flatMap(scenario -> usesIn(scenario).stream()
                        .filter(use -> use.span().touches(caret))
                        .findFirst()
                        .flatMap(use -> resolve(document, scenario, use)));
    }

    /** As the checks do, it prefers the document's own station to those beside it. */
    private static Optional<Definition> resolve(RailDocument document, ScenarioBlock scenario, Use use) {
        for (RailDocument holder : Stream.concat(Stream.of(document), document.neighbours().stream())
                .toList()) {
            for (StationAnalysis station : holder.stations()) {
                if (station.name().equals(scenario.getStation())) {
                    return Stream.concat(Stream.of(station.block()), station.index().named(use.name()).stream())
                            .filter(use::means)
                            .findFirst()
                            .map(target -> new Definition(use.span(), holder, target));
                }
            }
        }
        return Optional.empty();
    }

    /** Where the scenarios of a declaration's own file name it. */
    static List<Span> usesOf(Named named) {
        StationBlock station = EcoreUtil2.getContainerOfType(named, StationBlock.class);
        return station == null
                ? List.of()
                : usesIn(((RailFile) station.eContainer()).getBlocks(), station)
                        .filter(use -> use.means(named))
                        .map(Use::span)
                        .toList();
    }

    /** The edits that make a file's scenarios for a station use the new names of its declarations. */
    static List<Edit> renamed(RailDocument document, StationBlock station, Map<Named, String> newNames) {
        NameSyntax syntax = RailLanguage.standalone().names();
        List<Edit> edits = new ArrayList<>();
        usesIn(document.blocks(), station)
                .forEach(use -> newNames.forEach((named, name) -> {
                    if (use.means(named)) {
                        edits.add(new Edit(
                                use.span(), named instanceof Row ? syntax.writeRouteId(name) : syntax.write(name)));
                    }
                }));
        return edits;
    }

    private static Stream<Use> usesIn(List<Block> blocks, StationBlock station) {
        return blocks.stream()
                .flatMap(block -> block instanceof ScenarioBlock scenario
                                && scenario.getStation().equals(station.getName())
                        ? usesIn(scenario).stream()
                        : Stream.empty());
    }

    private static List<Use> usesIn(ScenarioBlock scenario) {
        INode station = NodeModelUtils.findNodesForFeature(scenario, Literals.SCENARIO_BLOCK__STATION)
                .get(0);
        List<Use> uses = new ArrayList<>(
                List.of(new Use(Span.of(station), scenario.getStation(), StationBlock.class::isInstance)));
        for (ScenarioStep step : scenario.getSteps()) {
            for (EAttribute part : List.of(Literals.SCENARIO_STEP__SUBJECT, Literals.SCENARIO_STEP__VALUE)) {
                for (INode node : NodeModelUtils.findNodesForFeature(step, part)) {
                    List<Kind> kinds = kindsAfter(keywordBefore(node, step));
                    uses.add(new Use(Span.of(node), (String) step.eGet(part), named -> References.isAny(named, kinds)));
                }
            }
        }
        return uses;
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
