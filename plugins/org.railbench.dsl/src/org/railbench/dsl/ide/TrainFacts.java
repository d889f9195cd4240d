package org.railbench.dsl.ide;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.Trains;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RadioBusBlock;
import org.railbench.model.rail.RadioNetworkBlock;
import org.railbench.model.rail.TrainBlock;

/** What a hover says under its title in a radio or CegNet block. What is worked out needs the block to be sound. */
final class TrainFacts {
    private TrainFacts() {}

    static List<String> of(Trains trains, Named named) {
        Block block = EcoreUtil2.getContainerOfType(named, Block.class);
        String name = block.getName();
        if (!(block instanceof TrainBlock)) {
            return List.of();
        } else if (block instanceof RadioBusBlock) {
            return trains.radioBus(name).map(bus -> RadioFacts.of(bus, named)).orElseGet(() -> asWritten(named));
        } else if (block instanceof RadioNetworkBlock) {
            return trains.radioNetwork(name)
                    .map(network -> RadioFacts.of(network, named))
                    .orElseGet(() -> asWritten(named));
        }
        return trains.cegnet(name)
                .flatMap(cegnet -> CegnetFacts.of(cegnet, named))
                .orElseGet(() -> asWritten(named));
    }

    /** What follows the name in a statement, up to any brace. */
    static String detailOf(Named named) {
        int nameEnd = Occurrences.declaration(named).end();
        StringBuilder words = new StringBuilder();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(named).getLeafNodes()) {
            if ("{".equals(leaf.getText())) {
                break;
            } else if (leaf.getOffset() >= nameEnd) {
                words.append(leaf.isHidden() ? " " : leaf.getText());
            }
        }
        return words.toString().replaceAll(" +", " ").strip();
    }

    /** Such as "Sends: A, B". */
    static String list(String label, Stream<String> items) {
        List<String> all = items.toList();
        return label + ": " + (all.isEmpty() ? "none" : Wording.commas(Explanations.shortened(all)));
    }

    /** The one with the declaration's name, which a sound block has. */
    static <T> T find(List<T> items, Function<T, String> name, Named named) {
        return items.stream()
                .filter(item -> name.apply(item).equals(named.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> asWritten(Named named) {
        String detail = detailOf(named);
        return detail.isEmpty() ? List.of() : List.of(detail);
    }
}
