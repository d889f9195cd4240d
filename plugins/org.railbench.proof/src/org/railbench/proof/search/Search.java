package org.railbench.proof.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.railbench.interlocking.Station;
import org.railbench.proof.physics.Breach;

/** Visits every state of a cell, breadth first, so that the violations it finds first are the shortest. */
public final class Search {
    private static final int MOST_VIOLATIONS = 8;

    private record Node(String key, Node before, Move move, int depth) {
        List<Move> path() {
            Deque<Move> moves = new ArrayDeque<>();
            for (Node node = this; node.before != null; node = node.before) {
                moves.push(node.move);
            }
            return List.copyOf(moves);
        }
    }

    private final Station station;
    private final Cell cell;
    private final Budget budget;
    private final Situation situation;
    private final Set<String> seen = new HashSet<>();
    private final Queue<Node> waiting = new ArrayDeque<>();
    private final List<Trace> violations = new ArrayList<>();
    private final BitSet sections = new BitSet();
    private Optional<String> unprotected = Optional.empty();

    private Search(Station station, Cell cell, Budget budget) {
        this.station = station;
        this.cell = cell;
        this.budget = budget;
        situation = new Situation(station, cell);
    }

    /**
     * The outcome is whole only if the budget has not been stopped and no search has found a violation.
     *
     * @throws LeftAreaException if the station is too small a part of the real one
     */
    public static Outcome run(Station station, Cell cell, Budget budget) {
        return new Search(station, cell, budget).run();
    }

    private Outcome run() {
        Moves moves = new Moves(cell, situation);
        reach(null, null);
        while (!waiting.isEmpty()
                && waiting.peek().depth() < budget.depth()
                && violations.size() < MOST_VIOLATIONS
                && budget.allows(seen.size())) {
            Node node = waiting.remove();
            for (Move move : moves.from(node.key())) {
                Optional<Breach> breach = situation.apply(node.key(), move);
                if (breach.isEmpty()) {
                    reach(node, move);
                } else {
                    List<Move> path = new Node("", node, move, 0).path();
                    budget.found(path.size());
                    Story.of(station, cell, path, breach.get())
                            .forEach(steps -> violations.add(new Trace(path.size(), breach.get(), steps)));
                }
            }
        }
        return new Outcome(seen.size(), violations, sections, unprotected);
    }

    private void reach(Node before, Move move) {
        String key = situation.save();
        if (seen.add(key)) {
            waiting.add(new Node(key, before, move, before == null ? 0 : before.depth() + 1));
            sections.or(situation.railway().claimedSections());
            unprotected = unprotected.or(situation::unprotected);
        }
    }
}
