package org.railbench.station.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Row;
import org.railbench.station.StationCheck;
import org.railbench.station.layout.Layout;
import org.railbench.station.layout.Passage;
import org.railbench.station.routes.Meetings;

/** Compares a row's sections with its path, and finds routes that meet although the table does not part them. */
final class SectionsCheck {
    private final List<MatchedRoute> table;
    private final Layout layout;
    private final Reporter reporter;
    private final Set<Set<Row>> reportedPairs = new HashSet<>();
    private Meetings<MatchedRoute> meetings;

    SectionsCheck(List<MatchedRoute> table, Layout layout, Reporter reporter) {
        this.table = table;
        this.layout = layout;
        this.reporter = reporter;
    }

    void compareWithPath(MatchedRoute matched) {
        List<String> actual = matched.path().sections();
        List<String> written = matched.route().sections();
        if (actual.equals(written)) {
            return;
        }
        String remedy = " Write: via " + Wording.commas(actual);
        Set<String> missing = new LinkedHashSet<>(actual);
        written.forEach(missing::remove);
        Set<String> onPath = new HashSet<>(actual);
        Optional<Reference> foreign = matched.row().getVia().stream()
                .filter(via -> !onPath.contains(via.getWrittenName()))
                .findFirst();
        EObject place =
                foreign.isPresent() ? foreign.get() : matched.row().getVia().get(0);
        String listsForeign = foreign.map(via -> "lists section " + via.getWrittenName() + ", which it does not enter")
                .orElse("");
        if (!missing.isEmpty()) {
            List<String> unparted = unparted(
                            matched,
                            matched.path().passages().stream()
                                    .filter(passage ->
                                            missing.contains(passage.node().section()))
                                    .toList())
                    .stream()
                    .map(other -> other.route().id())
                    .toList();
            String mistake = "%s %sleaves out section %s, which it runs through."
                    .formatted(
                            matched.subject(),
                            foreign.isPresent() ? listsForeign + ", and " : "",
                            Wording.and(missing));
            if (unparted.isEmpty()) {
                reporter.report(StationCheck.SECTION_MISSING, place, mistake + remedy);
            } else {
                reporter.report(
                        StationCheck.ROUTES_MEET,
                        place,
                        "%s It meets %s there, yet the table would let them be set together.%s"
                                .formatted(mistake, Wording.and(unparted), remedy));
            }
        } else if (foreign.isPresent()) {
            reporter.report(StationCheck.SECTION_FOREIGN, place, matched.subject() + " " + listsForeign + "." + remedy);
        } else {
            reporter.report(
                    StationCheck.SECTION_ORDER,
                    place,
                    matched.subject() + " does not list its sections in the order in which it enters them." + remedy);
        }
    }

    void checkUnprovenStart(MatchedRoute matched) {
        List<Passage> start = matched.path().unprovenStart();
        for (MatchedRoute other : unparted(matched, start)) {
            if (reportedPairs.add(Set.of(matched.row(), other.row()))) {
                reporter.report(
                        StationCheck.ROUTES_MEET,
                        matched.row(),
                        ("%s meets route %s in section %s, behind signal %s, yet the table would let them be set"
                                        + " together. Name each in the other's row, after the word conflicts.")
                                .formatted(
                                        matched.subject(),
                                        other.route().id(),
                                        start.get(0).node().section(),
                                        matched.route().from()));
            }
        }
    }

    private Set<MatchedRoute> unparted(MatchedRoute matched, List<Passage> stretch) {
        Set<MatchedRoute> others = new LinkedHashSet<>();
        for (Passage passage : stretch) {
            if (meetings == null) {
                meetings = new Meetings<>(table, MatchedRoute::path);
            }
            for (MatchedRoute other : meetings.on(passage.node())) {
                if (other != matched
                        && layout.conflictsBetween(matched.route(), other.route())
                                .isEmpty()) {
                    others.add(other);
                }
            }
        }
        return others;
    }
}
