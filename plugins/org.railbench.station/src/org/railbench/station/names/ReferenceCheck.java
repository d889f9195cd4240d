package org.railbench.station.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SectionBlock;
import org.railbench.station.StationCheck;

/** Reports names that mean nothing or more than one thing, each once however often it is used. */
public final class ReferenceCheck {
    /** A suggestion compares the name with every declaration, which a file full of unknown names cannot afford. */
    private static final int MOST_SUGGESTED = 100;

    private final StationIndex index;
    private final Reporter reporter;
    private final Set<EObject> brokenMembers = new HashSet<>();

    private ReferenceCheck(StationIndex index, Reporter reporter) {
        this.index = index;
        this.reporter = reporter;
    }

    /** Returns the members of the station that hold such a name. */
    public static Set<EObject> run(LinkedStation station, Reporter reporter) {
        ReferenceCheck check = new ReferenceCheck(station.index(), reporter);
        check.reportAll(station.unlinked());
        return check.brokenMembers;
    }

    private void reportAll(List<Reference> unlinked) {
        Map<String, List<Reference>> unknown = new LinkedHashMap<>();
        for (Reference reference : unlinked) {
            EObject holder = reference.eContainer();
            brokenMembers.add(holder instanceof RegisterLine ? holder.eContainer() : holder);
            List<Named> meanings = References.meanings(reference, index);
            if (meanings.isEmpty()) {
                unknown.computeIfAbsent(reference.getWrittenName(), unused -> new ArrayList<>())
                        .add(reference);
            } else {
                reportAmbiguous(reference, meanings);
            }
        }
        int reported = 0;
        for (List<Reference> uses : unknown.values()) {
            if (!followsFromBrokenRow(uses.get(0))) {
                reportUnknown(uses, reported++ < MOST_SUGGESTED);
            }
        }
    }

    /** A misspelt end changes its row's id, so a conflict that names the row is not a second mistake. */
    private boolean followsFromBrokenRow(Reference reference) {
        return reference.eContainmentFeature() == Literals.ROW__CONFLICTS
                && brokenMembers.stream()
                        .anyMatch(member -> member instanceof Row row
                                && (row.getFrom().getTarget() == null
                                        || row.getTo().getTarget() == null));
    }

    private void reportAmbiguous(Reference reference, List<Named> meanings) {
        List<String> choices = meanings.stream().map(Names::describe).toList();
        reporter.report(
                StationCheck.AMBIGUOUS_NAME,
                reference,
                "%s could mean %s. Put the kind before the name, as in: %s"
                        .formatted(reference.getWrittenName(), Wording.or(choices), choices.get(0)));
    }

    private void reportUnknown(List<Reference> uses, boolean suggest) {
        Reference first = uses.get(0);
        String name = first.getWrittenName();
        List<Kind> kinds = References.expectedKinds(first);
        StringBuilder message = new StringBuilder("There is no " + noun(kinds) + " named " + name + ".");
        List<Named> namesakes = index.named(name);
        if (!namesakes.isEmpty()) {
            Named other = namesakes.get(0);
            String where = other.eContainer() instanceof SectionBlock section ? " in section " + section.getName() : "";
            message.append(" That is the name of a ")
                    .append(Names.kindOf(other))
                    .append(where)
                    .append('.');
        } else if (suggest) {
            message.append(Spelling.didYouMean(
                    name,
                    index.all(Named.class).stream()
                            .filter(named -> References.isAny(named, kinds))
                            .map(Names::nameOf)
                            .toList()));
        }
        List<Integer> otherLines =
                uses.stream().map(reporter::lineOf).distinct().skip(1).toList();
        if (!otherLines.isEmpty()) {
            message.append(otherLines.size() == 1 ? " It is also used on line " : " It is also used on lines ")
                    .append(Wording.and(otherLines))
                    .append('.');
        }
        reporter.report(CommonCheck.UNKNOWN_NAME, first, Literals.REFERENCE__TARGET, message.toString());
    }

    private static String noun(List<Kind> kinds) {
        if (kinds.containsAll(List.of(Kind.TRACK, Kind.POINT))) {
            return kinds.contains(Kind.SECTION) ? "section or track element" : "track, point or other element";
        }
        return Wording.or(kinds);
    }
}
