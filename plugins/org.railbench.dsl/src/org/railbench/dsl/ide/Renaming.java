package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.railbench.dsl.Blocks;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Movable;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.StationBlock;
import org.railbench.model.rail.TrainBlock;
import org.railbench.station.names.Names;
import org.railbench.station.names.References;

/** Renames a declaration and every use of it, such that each reference still means what it meant. */
public final class Renaming {
    private final RailLanguage language = RailLanguage.standalone();
    private final NameSyntax syntax = language.names();
    private final RailDocument document;
    private final Named target;
    private final String name;

    private Renaming(RailDocument document, Named target, String name) {
        this.document = document;
        this.target = target;
        this.name = name;
    }

    /**
     * The document's text after the rename.
     *
     * @param newName as it is meant, without quotes
     * @throws RenameException if that is no name, or is taken
     */
    public static String rename(RailDocument document, Named target, String newName) {
        String name = valid(newName);
        return name.equals(Names.nameOf(target))
                ? document.source().text()
                : new Renaming(document, target, name).text();
    }

    /**
     * The edits that make the scenarios in a file beside the document follow a rename that {@link #rename} accepts. A
     * file with a station of the same name speaks of its own.
     */
    public static List<Edit> beside(RailDocument document, Named target, String newName, SourceText neighbour) {
        RailDocument parsed = RailLanguage.standalone().parse(neighbour);
        StationBlock station = EcoreUtil2.getContainerOfType(target, StationBlock.class);
        boolean hasOwn = station == null
                || parsed.model().stream()
                        .flatMap(file -> file.getBlocks().stream())
                        .anyMatch(block ->
                                block instanceof StationBlock && block.getName().equals(station.getName()));
        return hasOwn ? List.of() : new Renaming(document, target, valid(newName)).scenarioEdits(parsed);
    }

    private static String valid(String name) {
        try {
            return NameSyntax.read(RailLanguage.standalone().names().write(name), null);
        } catch (ValueConverterException refused) {
            throw new RenameException(refused.getMessage());
        }
    }

    private String text() {
        String text = Edit.apply(document.source().text(), edits());
        RailDocument renamed = language.check(new SourceText(document.source().name(), text));
        if (renamed.model().isEmpty()) {
            throw new RenameException(name + " cannot be used as a name here.");
        }
        refuseClashes(renamed);
        return Edit.apply(text, qualifications(renamed));
    }

    private List<Edit> edits() {
        String written = target instanceof Row ? syntax.writeRouteId(name) : syntax.write(name);
        List<Edit> edits = new ArrayList<>();
        edits.add(
                target instanceof Row row && row.getName() == null
                        ? Edit.insert(Span.of(row.getTo()).end(), " as " + written)
                        : new Edit(Occurrences.declaration(target), written));
        Map<Named, String> newNames = newNames();
        for (Reference reference : referencesIn(document)) {
            String changed = newNames.get(reference.getTarget());
            if (changed != null) {
                edits.add(new Edit(
                        Occurrences.nameIn(reference),
                        reference.getTarget() instanceof Row ? syntax.writeRouteId(changed) : written));
            }
        }
        edits.addAll(scenarioEdits(document));
        return edits;
    }

    private List<Edit> scenarioEdits(RailDocument scenarios) {
        return document.stationOf(target)
                .map(station -> ScenarioNames.renamed(scenarios, station.block(), newNames()))
                .orElse(List.of());
    }

    /** The target's name, and the ids of the rows that are named after it. */
    private Map<Named, String> newNames() {
        Map<Named, String> names = new HashMap<>(Map.of(target, name));
        for (Named named : declarationsIn(document)) {
            if (named instanceof Row row && isNamedAfterTarget(row)) {
                names.put(row, Names.defaultRouteId(nameAfter(row.getFrom()), nameAfter(row.getTo())));
            }
        }
        return names;
    }

    private boolean isNamedAfterTarget(Row row) {
        return row.getName() == null
                && (row.getFrom().getTarget() == target || row.getTo().getTarget() == target);
    }

    private String nameAfter(Reference reference) {
        return reference.getTarget() == target ? name : reference.getWrittenName();
    }

    private void refuseClashes(RailDocument renamed) {
        List<Named> before = declarationsIn(document);
        List<Named> after = declarationsIn(renamed);
        Map<String, List<Named>> byName = after.stream().collect(Collectors.groupingBy(Names::nameOf));
        for (int index = 0; index < after.size(); index++) {
            Named changed = after.get(index);
            if (Names.nameOf(changed).equals(Names.nameOf(before.get(index)))) {
                continue;
            }
            for (Named other : byName.get(Names.nameOf(changed))) {
                if (other != changed && shareNames(changed, other)) {
                    throw new RenameException("There is already a %s, on line %d."
                            .formatted(
                                    other instanceof Block ? "block " + other.getName() : Names.describe(other),
                                    renamed.source().lineOf(Span.of(other).offset())));
                }
            }
        }
    }

    private static boolean shareNames(Named one, Named other) {
        if (one instanceof Block first && other instanceof Block second) {
            return Blocks.isBuilt(first) == Blocks.isBuilt(second);
        } else if (one instanceof Block || other instanceof Block) {
            return false;
        } else if (EcoreUtil2.getContainerOfType(one, TrainBlock.class) != null) {
            return one.eContainer() == other.eContainer() && one.eClass() == other.eClass();
        }
        return shareNamesInStation(one, other);
    }

    private static boolean shareNamesInStation(Named one, Named other) {
        return EcoreUtil2.getContainerOfType(one, Block.class) == EcoreUtil2.getContainerOfType(other, Block.class)
                && (one.eClass() == other.eClass()
                        || one instanceof Movable && other instanceof Movable
                        || Names.is(one, Kind.SECTION) && Names.is(other, Kind.SECTION));
    }

    /** Puts the kind before each reference that the new name has made ambiguous. */
    private List<Edit> qualifications(RailDocument renamed) {
        List<Reference> before = referencesIn(document);
        List<Reference> after = referencesIn(renamed);
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < before.size(); index++) {
            Named meant = before.get(index).getTarget();
            Named means = after.get(index).getTarget();
            if (meant != null && (means == null || means.eClass() != meant.eClass())) {
                edits.add(Edit.insert(Span.of(after.get(index)).offset(), Names.kindOf(meant) + " "));
            }
        }
        return edits;
    }

    private static List<Reference> referencesIn(RailDocument document) {
        return document.blocks().stream()
                .flatMap(block -> References.in(block).stream())
                .toList();
    }

    private static List<Named> declarationsIn(RailDocument document) {
        return document.blocks().stream()
                .flatMap(block -> Stream.concat(Stream.of(block), Declarations.in(document, block).stream()))
                .toList();
    }
}
