package org.railbench.dsl.ide;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.railbench.dsl.RailDocument;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Named;
import org.railbench.station.names.Names;

/**
 * What a name leads to. In a scenario, that may stand in a file beside the document.
 *
 * @param use the name, in the document that was asked
 * @param holder the document that declares the target
 */
public record Definition(Span use, RailDocument holder, Named target) {
    /** For the name at the caret, or the row that the caret is in. */
    public static Optional<Definition> at(RailDocument document, int caret) {
        return Occurrences.subjectAt(document, caret)
                .map(subject -> new Definition(subject.span(), document, subject.target()))
                .or(() -> ScenarioNames.at(document, caret));
    }

    /** Where the target is declared in another analysis of its file, such as an editor's with unsaved changes. */
    public Optional<Span> declarationIn(RailDocument present) {
        if (present == holder) {
            return Optional.of(Occurrences.declaration(target));
        }
        String station = EcoreUtil2.getContainerOfType(target, Block.class).getName();
        return present.stations().stream()
                .filter(found -> found.name().equals(station))
                .flatMap(found ->
                        Stream.concat(Stream.of(found.block()), found.index().named(Names.nameOf(target)).stream()))
                .filter(named -> named.eClass() == target.eClass())
                .findFirst()
                .map(Occurrences::declaration);
    }
}
