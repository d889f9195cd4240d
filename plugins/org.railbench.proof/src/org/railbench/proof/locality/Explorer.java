package org.railbench.proof.locality;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.railbench.interlocking.Route;
import org.railbench.interlocking.Station;
import org.railbench.proof.physics.LeftAreaException;
import org.railbench.proof.search.Budget;
import org.railbench.proof.search.Cell;
import org.railbench.proof.search.Outcome;
import org.railbench.proof.search.Search;
import org.railbench.proof.search.Trial;

/** Searches cells, each on the slice of the station that it needs. Any number of threads may use it. */
final class Explorer {
    /** @param way the sections that were ever ahead of a proceed aspect or a train */
    record Searched(Cell cell, Outcome outcome, List<String> way) {}

    private final Slices slices;
    private final Budget budget;
    private final Map<String, Outcome> cleanByShape = new ConcurrentHashMap<>();

    private final AtomicLong otherStates = new AtomicLong();

    Explorer(Slices slices, Budget budget) {
        this.slices = slices;
        this.budget = budget;
    }

    Searched search(Cell cell, Collection<String> alsoSections) {
        return onSlice(cell.routes(), alsoSections, slice -> {
            Outcome outcome = outcomeOf(slice, cell);
            return new Searched(
                    cell,
                    outcome,
                    outcome.sections().stream()
                            .mapToObj(slice.infrastructure().sections()::get)
                            .toList());
        });
    }

    Optional<Trial.Failure> tryOut(Route route, Collection<String> alsoSections) {
        return onSlice(List.of(route), alsoSections, slice -> Trial.run(slice, route));
    }

    /** The slice begins as what the table names, and grows wherever the trains really go. */
    private <T> T onSlice(List<Route> routes, Collection<String> alsoSections, Function<Station, T> job) {
        Set<String> sections = new LinkedHashSet<>();
        routes.forEach(route -> sections.addAll(slices.namedBy(route)));
        sections.addAll(alsoSections);
        while (true) {
            try {
                return job.apply(slices.cut(routes, sections));
            } catch (LeftAreaException left) {
                if (!sections.add(slices.sectionBeyond(left.edge()))) {
                    throw new IllegalStateException("The slice does not grow at " + left.edge(), left);
                }
            }
        }
    }

    private Outcome outcomeOf(Station slice, Cell cell) {
        String shape = Shape.of(slice, cell);
        Outcome outcome = cleanByShape.get(shape);
        if (outcome == null) {
            outcome = Search.run(slice, cell, budget);
            if (outcome.isClean()) {
                cleanByShape.put(shape, outcome);
            } else {
                otherStates.addAndGet(outcome.states());
            }
        }
        return outcome;
    }

    long states() {
        return otherStates.get()
                + cleanByShape.values().stream().mapToLong(Outcome::states).sum();
    }
}
