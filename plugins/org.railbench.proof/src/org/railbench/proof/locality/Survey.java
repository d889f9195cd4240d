package org.railbench.proof.locality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.proof.search.Budget;
import org.railbench.proof.search.Cell;
import org.railbench.proof.search.Trace;
import org.railbench.proof.search.Trial;

/** Divides a station into cells, and has them searched. docs/proof.md gives the reasons for the division. */
public final class Survey {
    private static final Set<Cell.Extra> EVERYTHING = EnumSet.allOf(Cell.Extra.class);
    private static final Set<Cell.Extra> LONG_TRAINS = EnumSet.of(Cell.Extra.LONG_TRAINS);

    private final Station station;
    private final Slices slices;
    private final Budget budget;
    private final Explorer explorer;
    private final Workers workers;
    private final Map<Route, Set<String>> ways = new LinkedHashMap<>();
    private final Set<Cell> searched = new HashSet<>();
    private final List<Trace> violations = new ArrayList<>();
    private final Map<Cell, String> unprotected = new LinkedHashMap<>();

    public Survey(Station station, Budget budget, Workers workers) {
        this.station = station;
        this.budget = budget;
        this.workers = workers;
        slices = new Slices(station);
        explorer = new Explorer(slices, budget);
        station.routes().forEach(route -> ways.put(route, new LinkedHashSet<>()));
    }

    public Findings byLocality() {
        search(
                "each route alone",
                station.routes().stream().map(route -> new Cell(List.of(route), List.of(), List.of(), EVERYTHING)));
        // A thrown point may lead a train somewhere new, which then needs its cells too.
        for (int before = -1; before < searched.size(); ) {
            before = searched.size();
            search(
                    "throws and faults",
                    station.routes().stream()
                            .flatMap(route -> disturbed(new Cell(List.of(route), List.of(), List.of(), LONG_TRAINS))));
        }
        List<List<Route>> pairs = Reach.pairs(ways.entrySet().stream()
                .map(way -> Reach.of(way.getKey(), way.getValue(), slices))
                .toList());
        search("pairs of routes", pairs.stream().map(pair -> new Cell(pair, List.of(), List.of(), Set.of())));
        if (violations.isEmpty()) {
            search(
                    "missing locks",
                    unprotected.keySet().stream().flatMap(cell -> Stream.concat(disturbed(cell), joined(cell, pairs))));
        }
        List<String> doubts = unprotected.entrySet().stream()
                .map(gap -> gap.getValue() + " is not always locked ahead of a train on route "
                        + gap.getKey().routes().stream().map(Route::id).collect(Collectors.joining(" or ")))
                .distinct()
                .toList();
        return findings(doubts, pairs.size());
    }

    /** One cell with every route, and all that can happen but closures, which only hold routes back. */
    public Findings unreduced() {
        List<String> sections = station.infrastructure().sections();
        ways.values().forEach(way -> way.addAll(sections));
        search(
                "the whole station",
                Stream.of(new Cell(
                        station.routes(),
                        slices.poweredPointsIn(sections),
                        sections,
                        EnumSet.complementOf(EnumSet.of(Cell.Extra.CLOSURES)))));
        return findings(List.of(), 0);
    }

    /** The cell with one more point that is thrown, or one more section that fails while its points are thrown. */
    private Stream<Cell> disturbed(Cell cell) {
        Set<String> sections = new LinkedHashSet<>();
        cell.routes().forEach(route -> sections.addAll(slices.namedBy(route)));
        sections.addAll(waysOf(cell));
        return Stream.concat(
                slices.poweredPointsIn(sections).stream()
                        .map(point -> new Cell(
                                cell.routes(), with(cell.thrown(), List.of(point)), cell.failing(), cell.extras())),
                sections.stream()
                        .map(section -> new Cell(
                                cell.routes(),
                                with(cell.thrown(), slices.poweredPointsIn(List.of(section))),
                                with(cell.failing(), List.of(section)),
                                cell.extras())));
    }

    private static Stream<Cell> joined(Cell cell, List<List<Route>> pairs) {
        return pairs.stream()
                .filter(pair -> pair.containsAll(cell.routes()))
                .map(pair -> new Cell(pair, cell.thrown(), cell.failing(), Set.of()));
    }

    private static List<String> with(List<String> names, List<String> more) {
        return Stream.concat(names.stream(), more.stream()).distinct().toList();
    }

    private List<String> waysOf(Cell cell) {
        return cell.routes().stream().flatMap(route -> ways.get(route).stream()).toList();
    }

    private void search(String stage, Stream<Cell> cells) {
        List<Cell> fresh = cells.filter(searched::add).toList();
        for (Explorer.Searched result : workers.map(stage, fresh, cell -> explorer.search(cell, waysOf(cell)))) {
            violations.addAll(result.outcome().violations());
            result.outcome().unprotected().ifPresent(what -> unprotected.put(result.cell(), what));
            if (result.cell().routes().size() == 1) {
                ways.get(result.cell().routes().get(0)).addAll(result.way());
            }
        }
    }

    private Findings findings(List<String> doubts, int pairs) {
        List<Trace> shortest = violations.stream()
                .filter(trace -> trace.events() <= budget.depth())
                .sorted(Comparator.comparingInt(Trace::events))
                .toList();
        List<Trial.Failure> unusable = !shortest.isEmpty()
                ? List.of()
                : workers.map("trial runs", station.routes(), route -> explorer.tryOut(route, ways.get(route))).stream()
                        .flatMap(Optional::stream)
                        .toList();
        return new Findings(shortest, unusable, doubts, pairs, searched.size(), explorer.states());
    }
}
