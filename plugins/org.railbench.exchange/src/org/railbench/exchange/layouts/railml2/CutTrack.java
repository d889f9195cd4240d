package org.railbench.exchange.layouts.railml2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.tree.Tag;
import org.railbench.plan.Spot;

/** A track of railML 2, cut into stretches at its switches and crossings. */
final class CutTrack {
    /** A switch or crossing, and the ends of its own track that meet there. */
    record Cut(Tag tag, Stretch.End below, Stretch.End above) {}

    private final Tag tag;
    private final Survey survey;
    private final Tag begin;
    private final Tag end;
    private final double origin;
    private final double length;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private final NavigableMap<Double, Integer> lastStartingAt = new TreeMap<>();
    private final Map<String, Double> positions = new HashMap<>();

    CutTrack(Tag tag, Survey survey) {
        this.tag = tag;
        this.survey = survey;
        begin = boundary("trackBegin");
        end = boundary("trackEnd");
        origin = begin.number("pos").orElse(0);
        length = statedPosition(end);
        if (length < 0) {
            throw end.problem("Track " + tag.id() + " ends before it begins.");
        }
        List<Tag> forks = new ArrayList<>(tag.all("trackTopology", "connections", "switch|crossing"));
        // Of two switches at one position, the one that gathers tracks comes first, so that they lie tip to tip.
        forks.sort(Comparator.comparingDouble(this::positionOf)
                .thenComparing(fork -> fork.peek("connection").stream()
                        .anyMatch(branch -> branch.get("orientation").equals("outgoing"))));
        double start = 0;
        for (Tag fork : forks) {
            addStretch(start, positionOf(fork));
            start = positionOf(fork);
        }
        addStretch(start, length);
        for (int index = 0; index < forks.size(); index++) {
            cuts.add(new Cut(
                    forks.get(index),
                    stretches.get(index).end(true),
                    stretches.get(index + 1).end(false)));
        }
    }

    Tag tag() {
        return tag;
    }

    List<Cut> cuts() {
        return cuts;
    }

    Tag boundary(boolean upper) {
        return upper ? end : begin;
    }

    Stretch.End end(boolean upper) {
        return stretches.get(upper ? stretches.size() - 1 : 0).end(upper);
    }

    /** @param above which stretch takes it if it stands exactly at a switch */
    void add(Tag thing, boolean above, Function<Double, Mark> atPosition) {
        double at = positionOf(thing);
        Map.Entry<Double, Integer> start = above ? lastStartingAt.floorEntry(at) : lastStartingAt.lowerEntry(at);
        int index = start == null ? 0 : start.getValue();
        stretches.get(index).marks().add(atPosition.apply(at - starts.get(index)));
    }

    /** Takes the positions at which a view draws the track's ends and the things on it. */
    void draw(Optional<Tag> view) {
        positions.put(begin.id(), 0.0);
        positions.put(end.id(), length);
        NavigableMap<Double, Spot> drawn = new TreeMap<>();
        for (Tag thing : view.map(track -> track.all("trackElementVis")).orElse(List.of())) {
            Double at = positions.get(thing.get("ref"));
            if (at != null) {
                thing.first("position")
                        .ifPresent(spot -> drawn.put(at, new Spot(spot.requiredNumber("x"), spot.requiredNumber("y"))));
            }
        }
        for (int index = 0; index < stretches.size(); index++) {
            Stretch stretch = stretches.get(index);
            double start = starts.get(index);
            double stop = index + 1 < starts.size() ? starts.get(index + 1) : length;
            drawn.subMap(start, true, stop, true)
                    .forEach((at, spot) -> stretch.drawn().put(at - start, spot));
        }
    }

    private Tag boundary(String name) {
        return tag.first("trackTopology", name)
                .orElseThrow(
                        () -> tag.problem("Track %s has no <%s> in its <trackTopology>.".formatted(tag.id(), name)));
    }

    private void addStretch(double start, double stop) {
        Stretch stretch = new Stretch(Railml2Reader.label(tag), stop - start, true);
        lastStartingAt.put(start, stretches.size());
        starts.add(start);
        stretches.add(stretch);
        survey.stretches().add(stretch);
    }

    private double positionOf(Tag thing) {
        double at = survey.within(statedPosition(thing), length, Railml2Reader.label(thing));
        positions.put(thing.id(), at);
        return at;
    }

    private double statedPosition(Tag thing) {
        if (thing.number("pos").isEmpty()
                && thing.number("absPos").isPresent()
                && begin.number("absPos").isPresent()) {
            return Math.abs(thing.requiredNumber("absPos") - begin.requiredNumber("absPos"));
        }
        return thing.requiredNumber("pos") - origin;
    }
}
