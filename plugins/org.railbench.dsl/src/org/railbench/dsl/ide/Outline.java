package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.Blocks;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.BoardBlock;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Member;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Omission;
import org.railbench.model.rail.PortBlock;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SettingsBlock;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.StationBlock;
import org.railbench.station.names.Names;

/** The structure of a file, as a tree. */
public final class Outline {
    /**
     * @param kind unstated for what is no element, signal or route
     * @param name the stretch to select when the entry is chosen
     */
    public record Entry(String label, String detail, Kind kind, Span whole, Span name, List<Entry> children) {}

    private Outline() {}

    /** One entry for each block; none if the text could not be parsed. */
    public static List<Entry> of(RailDocument document) {
        return document.blocks().stream()
                .map(block -> block instanceof StationBlock station
                        ? entry(block, block.getName(), Blocks.kindOf(block), groups(station))
                        : entry(block, block.getName(), Blocks.kindOf(block), declarationsIn(block)))
                .toList();
    }

    /** The tree of a radio or CegNet block, in the order of the text. */
    private static List<Entry> declarationsIn(EObject holder) {
        List<Entry> entries = new ArrayList<>();
        for (EObject child : holder.eContents()) {
            if (child instanceof Named named) {
                String detail = (Explanations.kindOf(named) + ", " + TrainFacts.detailOf(named)).replaceAll(", $", "");
                entries.add(entry(child, named.getName(), detail, declarationsIn(child)));
            } else if (child instanceof PortBlock port) {
                entries.add(entry(child, port.getRole().toString(), "port " + port.getNumber(), declarationsIn(child)));
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.whole().offset()));
        return entries;
    }

    private static List<Entry> groups(StationBlock station) {
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        for (Member member : station.getMembers()) {
            entryOf(member)
                    .ifPresent(entry -> groups.computeIfAbsent(groupOf(member), unused -> new ArrayList<>())
                            .add(entry));
        }
        List<Entry> entries = new ArrayList<>();
        groups.forEach((label, members) -> {
            Entry first = members.get(0);
            Span whole = Span.between(
                    first.whole().offset(),
                    members.get(members.size() - 1).whole().end());
            entries.add(new Entry(label, String.valueOf(members.size()), Kind.UNSTATED, whole, first.name(), members));
        });
        return entries;
    }

    private static String groupOf(Member member) {
        if (member instanceof SignalPost) {
            return "Signals";
        } else if (member instanceof Row || member instanceof Omission) {
            return "Routes";
        } else if (member instanceof ModuleBlock || member instanceof BoardBlock) {
            return "Wiring";
        }
        return member instanceof Named ? "Layout" : "Settings";
    }

    private static Optional<Entry> entryOf(Member member) {
        if (member instanceof Named named) {
            List<Entry> children = member instanceof SectionBlock section
                    ? section.getElements().stream()
                            .flatMap(element -> entryOf(element).stream())
                            .toList()
                    : List.of();
            return Optional.of(entry(member, Names.nameOf(named), Explanations.kindOf(named), children));
        } else if (member instanceof ModuleBlock module) {
            String registers = Wording.count(
                    module.getRegisters().stream()
                            .mapToInt(line -> line.getNumbers().size())
                            .sum(),
                    "register");
            return Optional.of(entry(member, "module " + module.getAddress(), registers, List.of()));
        } else if (member instanceof SettingsBlock || member instanceof DiagramBlock) {
            return Optional.of(entry(member, firstWord(member).getText(), "", List.of()));
        }
        return Optional.empty();
    }

    private static Entry entry(EObject object, String label, String detail, List<Entry> children) {
        Kind kind = object instanceof Named named ? Names.kindOf(named) : null;
        Span name = object instanceof Named named ? Occurrences.declaration(named) : Span.of(firstWord(object));
        return new Entry(label, detail, kind == null ? Kind.UNSTATED : kind, Span.of(object), name, children);
    }

    private static ILeafNode firstWord(EObject object) {
        INode node = NodeModelUtils.findActualNodeFor(object);
        return NodeModelUtils.findLeafNodeAtOffset(node, node.getOffset());
    }
}
