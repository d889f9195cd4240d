package org.railbench.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.RailDocument;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.station.names.References;

/** Where names are declared and used. */
public final class Occurrences {
    /** A name in the text, and the declaration that it stands for. */
    public record Occurrence(Span span, Named target) {}

    private Occurrences() {}

    /** The name at the caret, whether it declares or refers, if this document declares it. */
    public static Optional<Occurrence> at(RailDocument document, int caret) {
        return Stream.of(caret, caret - 1)
                .flatMap(offset -> objectAt(document, offset).flatMap(Occurrences::of).stream())
                .filter(occurrence -> occurrence.span().touches(caret))
                .findFirst()
                .or(() -> ScenarioNames.at(document, caret)
                        .filter(definition -> definition.holder() == document)
                        .map(definition -> new Occurrence(definition.use(), definition.target())));
    }

    /** The name at the caret, or else the keyword or arrow of the row that it is in, which may have no name. */
    public static Optional<Occurrence> subjectAt(RailDocument document, int caret) {
        return at(document, caret)
                .or(() -> leafAt(document, caret)
                        .filter(leaf -> !leaf.isHidden())
                        .flatMap(leaf -> Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(leaf))
                                .filter(Row.class::isInstance)
                                .map(row -> new Occurrence(Span.of(leaf), (Row) row))));
    }

    /** The innermost model object that covers the character at this offset. */
    public static Optional<EObject> objectAt(RailDocument document, int offset) {
        return leafAt(document, offset).map(NodeModelUtils::findActualSemanticObjectFor);
    }

    /** The nearest object of a type around the caret. */
    public static <T extends EObject> Optional<T> around(RailDocument document, int caret, Class<T> type) {
        return Stream.of(caret, caret - 1)
                .flatMap(offset -> objectAt(document, offset).stream())
                .flatMap(object -> Stream.iterate(object, Objects::nonNull, EObject::eContainer))
                .filter(object -> type.isInstance(object) && Span.of(object).touches(caret))
                .map(type::cast)
                .min(Comparator.comparingInt(object -> Span.of(object).length()));
    }

    /** The declared name; for a row without one, its two ends. */
    public static Span declaration(Named named) {
        List<INode> name = NodeModelUtils.findNodesForFeature(named, Literals.NAMED__NAME);
        if (!name.isEmpty()) {
            return Span.of(name.get(0));
        }
        return named instanceof Row row
                ? Span.between(
                        Span.of(row.getFrom()).offset(), Span.of(row.getTo()).end())
                : Span.of(named);
    }

    /** The name in a reference, without its kind, port or position. */
    public static Span nameIn(Reference reference) {
        return Span.of(NodeModelUtils.findNodesForFeature(reference, Literals.REFERENCE__TARGET)
                .get(0));
    }

    /** In the order of the text. */
    public static List<Reference> referencesTo(Named named) {
        return References.in(EcoreUtil2.getContainerOfType(named, Block.class)).stream()
                .filter(reference -> reference.getTarget() == named)
                .toList();
    }

    /** The declaration, then every use in its file. */
    public static List<Span> allOf(Named named) {
        Stream<Span> uses = Stream.concat(
                referencesTo(named).stream().map(Occurrences::nameIn), ScenarioNames.usesOf(named).stream());
        return Stream.concat(Stream.of(declaration(named)), uses.sorted(Comparator.comparingInt(Span::offset)))
                .toList();
    }

    private static Optional<Occurrence> of(EObject object) {
        if (object instanceof Reference reference && reference.getTarget() != null) {
            return Optional.of(new Occurrence(nameIn(reference), reference.getTarget()));
        }
        return object instanceof Named named && named.getName() != null
                ? Optional.of(new Occurrence(declaration(named), named))
                : Optional.empty();
    }

    private static Optional<ILeafNode> leafAt(RailDocument document, int offset) {
        return document.model()
                .filter(file -> offset >= 0 && offset < document.source().text().length())
                .map(file -> NodeModelUtils.findLeafNodeAtOffset(
                        NodeModelUtils.getNode(file).getRootNode(), offset));
    }
}
