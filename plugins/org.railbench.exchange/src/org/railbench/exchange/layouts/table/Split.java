package org.railbench.exchange.layouts.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Named;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;
import org.railbench.station.routes.TrackPath;

/** Cuts a way at the signals that it passes, and fits its two ends to the signals nearby. */
final class Split {
    private static final int LONGEST_REACH = 1_000;

    private final RouteKind kind;
    private final List<TrackPath> paths = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    Split(List<Passage> way, RouteKind kind) {
        this.kind = kind;
        List<Passage> piece = new ArrayList<>(approach(way.get(0).entry().joined()));
        for (Passage passage : way) {
            piece.add(passage);
            if (endOf(passage) != null) {
                add(piece);
                piece = new ArrayList<>();
            }
        }
        // What is left may be only the few metres from a signal to the detector that the source counts as the end.
        boolean trivial =
                piece.stream().allMatch(passage -> passage.entry().isInsideSection() && isPlain(passage.entry()));
        if (!trivial) {
            add(extended(piece));
        }
    }

    List<TrackPath> paths() {
        return paths;
    }

    /** Why each of the other pieces is no route. */
    List<String> omissions() {
        return omissions;
    }

    /** The plain track from a signal inside a section to the place where the source starts the route. */
    private List<Passage> approach(TrackEnd start) {
        Deque<Passage> behind = new ArrayDeque<>();
        TrackEnd exit = start;
        while (exit.signalFor(kind) == null) {
            TrackEnd entry = isPlain(exit) ? exit.passages().get(0).exit() : null;
            if (entry == null || !entry.isInsideSection() || behind.size() > LONGEST_REACH) {
                return List.of();
            }
            behind.push(entry.passages().get(0));
            exit = entry.joined();
        }
        return List.copyOf(behind);
    }

    /** The piece with the plain track up to the next signal, line or buffer, if there is nothing else between. */
    private List<Passage> extended(List<Passage> piece) {
        List<Passage> longer = new ArrayList<>(piece);
        Passage last = piece.get(piece.size() - 1);
        while (endOf(last) == null) {
            if (!isPlain(last.exit().joined()) || longer.size() > piece.size() + LONGEST_REACH) {
                return piece;
            }
            last = last.exit().joined().passages().get(0);
            longer.add(last);
        }
        return longer;
    }

    private static boolean isPlain(TrackEnd entry) {
        return entry.node().ends().size() <= 2 && entry.passages().get(0).setting() == null;
    }

    private Named endOf(Passage passage) {
        return passage.exit() == null
                ? passage.node().element()
                : passage.exit().signalFor(kind);
    }

    private void add(List<Passage> piece) {
        TrackEnd from = piece.get(0).entry().joined();
        Passage last = piece.get(piece.size() - 1);
        TrackPath path = new TrackPath(kind, from.signalFor(kind), endOf(last), List.copyOf(piece));
        String why = "";
        if (path.start() == null) {
            why = "starts at no signal";
        } else if (path.end() == null) {
            why = "ends at no signal, line or buffer";
        } else if (path.sections().isEmpty()) {
            why = "enters no section";
        } else if (last.exit() == from
                || piece.stream().map(Passage::node).distinct().count() < piece.size()) {
            why = "runs in a circle";
        }
        if (why.isEmpty()) {
            paths.add(path);
            return;
        }
        omissions.add("the piece from %s to %s%s %s, so it is no row."
                .formatted(
                        path.start() == null ? from : path.start().getName(),
                        path.end() == null ? last.exit() : path.end().getName(),
                        path.points().isEmpty() ? "" : " with " + Wording.commas(path.points()),
                        why));
    }
}
