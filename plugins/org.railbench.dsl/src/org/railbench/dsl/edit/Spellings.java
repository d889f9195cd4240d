package org.railbench.dsl.edit;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.SectionBlock;
import org.railbench.station.layout.Draft;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** How the text of one station names its elements, ends and joints, and which names are still free. */
final class Spellings {
    private final NameSyntax syntax = RailLanguage.standalone().names();
    private final StationIndex index;

    Spellings(StationIndex index) {
        this.index = index;
    }

    String name(String name) {
        return syntax.write(name);
    }

    /** Free in every kind, so that a new element makes no reference ambiguous. */
    String freeName(IntFunction<String> pattern) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(pattern)
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
    }

    boolean isFree(String name) {
        return index.named(name).isEmpty();
    }

    /** With its kind where the name alone could mean another place. */
    String place(Named named) {
        boolean shared = index.named(named.getName()).stream()
                .anyMatch(other -> other != named && (other instanceof Element || other instanceof SectionBlock));
        return (shared ? Names.kindOf(named) + " " : "") + name(named.getName());
    }

    String end(TrackEnd end) {
        return place(end.node().element()) + (end.node().ends().size() == 1 ? "" : "." + end.port());
    }

    /** "from A to B" for a signal at a joined end: by sections where that is plain, and else by ports. */
    String joint(TrackEnd from, Draft draft) {
        Named near = sectionOf(from);
        Named far = sectionOf(from.joined());
        long joints = draft.nodes().stream()
                .flatMap(node -> node.ends().stream())
                .filter(end -> end.joined() != null && sectionOf(end) == near && sectionOf(end.joined()) == far)
                .count();
        return joints == 1 && near != far
                ? "from " + place(near) + " to " + place(far)
                : "from " + end(from) + " to " + end(from.joined());
    }

    private static Named sectionOf(TrackEnd end) {
        Element element = end.node().element();
        return element.eContainer() instanceof SectionBlock section ? section : element;
    }
}
