package org.railbench.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.railbench.dsl.ide.Span;
import org.railbench.model.rail.Element;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.SectionBlock;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Track;
import org.railbench.station.layout.Draft;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.names.Names;
import org.railbench.station.names.StationIndex;

/** Moves an element into another section, a new one, or none. */
final class Regrouping {
    private final StationIndex index;
    private final Draft draft;
    private final Splices splices;
    private final Spellings spellings;

    Regrouping(StationIndex index, Draft draft, Splices splices) {
        this.index = index;
        this.draft = draft;
        this.splices = splices;
        spellings = new Spellings(index);
    }

    void move(Element element, String sectionName) {
        String name = sectionName.strip();
        if (name.equals(Property.SECTION.valueOf(element))) {
            return;
        }
        Optional<Named> target = index.named(name).stream()
                .filter(named -> named != element && Names.is(named, Kind.SECTION))
                .findFirst();
        refuseUnfit(element, name, target);
        String declaration =
                Splices.tokensOf(element).stream().map(ILeafNode::getText).collect(Collectors.joining(" "));
        Named old = element.eContainer() instanceof SectionBlock section ? section : element;
        Named leaving =
                old instanceof SectionBlock section && section.getElements().size() > 1 ? element : old;
        String statement =
                name.isEmpty() ? declaration : "section %s { %s }".formatted(spellings.name(name), declaration);
        if (target.orElse(null) instanceof SectionBlock section) {
            splices.remove(leaving);
            splices.add(
                    section, section.getElements().stream().reduce((earlier, later) -> later), List.of(declaration));
        } else if (leaving == old) {
            splices.replace(old, Span.of(old), statement);
        } else {
            splices.remove(element);
            splices.add(index.station(), Optional.of(old), List.of(statement));
        }
        index.all(SignalPost.class).forEach(signal -> keepPlace(signal, element));
    }

    private static void refuseUnfit(Element element, String name, Optional<Named> target) {
        if (name.isEmpty() && !(element instanceof Track)) {
            throw new EditException(Names.subject(element) + " must lie in a section.");
        }
        if (target.isPresent() && !(target.get() instanceof SectionBlock)) {
            throw new EditException(Names.subject(target.get()) + " is a section of its own, and holds nothing else.");
        }
    }

    /** A signal that named the old section must now name the end itself. */
    private void keepPlace(SignalPost signal, Element moved) {
        draft.placeOf(signal).filter(end -> end.joined() != null).ifPresent(end -> {
            keepSide(signal.getFrom(), end, moved);
            keepSide(signal.getTo(), end.joined(), moved);
        });
    }

    private void keepSide(Reference side, TrackEnd end, Element moved) {
        if (end.node().element() == moved && side.getTarget() == moved.eContainer()) {
            splices.replace(side, Span.of(side), spellings.end(end));
        }
    }
}
