package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railbench.exchange.layouts.source.Fork;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.SourceException;
import org.railbench.exchange.layouts.source.Stretch;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;

/** Cuts the stretches into tracks at all that stands on them, and closes their free ends. */
final class Cutter {
    private final Survey survey;
    private final Network network = new Network();
    private final Map<Stretch.End, Fork> forks = new HashMap<>();
    private final Map<Stretch.End, End> ends = new HashMap<>();
    private final Map<Fork, Integer> endsMissing = new HashMap<>();
    private final Map<Label, Piece> diamonds = new HashMap<>();
    private final Set<String> routeEnds = new HashSet<>();
    private final Shapes shapes;

    private Cutter(Survey survey) {
        this.survey = survey;
        shapes = new Shapes(network, ends, survey);
    }

    static Network cut(Survey survey) {
        Cutter cutter = new Cutter(survey);
        survey.routes().forEach(route -> cutter.routeEnds.addAll(List.of(route.entry(), route.exit())));
        survey.forks().forEach(cutter::claimEnds);
        survey.stretches().forEach(cutter::add);
        for (Piece track : cutter.network.pieces(ElementKind.TRACK)) {
            // Railbench's own exports give a point its neighbours by way of nameless tracks.
            if (track.length == 0 || survey.isExact() && !track.label.isNamed()) {
                track.dissolve();
            }
        }
        return cutter.network;
    }

    private void claimEnds(Fork fork) {
        if (fork.ways().stream().anyMatch(way -> way.one().equals(way.other()))) {
            throw new SourceException(fork.label().line(), fork.label() + " joins an end of a track to itself.");
        }
        if (fork.ways().stream()
                        .map(way -> Set.of(way.one(), way.other()))
                        .distinct()
                        .count()
                < fork.ways().size()) {
            throw new SourceException(
                    fork.label().line(), fork.label() + " has two legs that are the same end of a track.");
        }
        for (Stretch.End end : fork.ends()) {
            Fork earlier = forks.put(end, fork);
            if (earlier != null) {
                throw new SourceException(
                        fork.label().line(),
                        "One end of track %s is joined twice: by %s, and by %s on line %d."
                                .formatted(
                                        end.stretch().track(),
                                        fork.label(),
                                        earlier.label(),
                                        earlier.label().line()));
            }
        }
        endsMissing.put(fork, fork.ends().size());
    }

    private void add(Stretch stretch) {
        Map<Boolean, Mark.Terminal> terminals = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : stretch.marks()) {
            if (!(mark instanceof Mark.Terminal terminal && isTaken(terminal, stretch, terminals)) && cuts(mark)) {
                marks.add(mark);
            }
        }
        double from = bound(stretch, terminals, false);
        double to = Math.max(from, bound(stretch, terminals, true));
        marks.stream()
                .filter(mark -> mark.at() < from || mark.at() > to)
                .forEach(mark -> survey.note(Topic.OFF_TRACK, mark.label()));
        marks.sort(Comparator.comparingDouble(Mark::at)
                .thenComparing(mark -> mark instanceof Mark.Signal signal ? signal.up() ? 0 : 2 : 1));
        List<Double> stops = new ArrayList<>(List.of(from));
        marks.forEach(mark -> stops.add(Math.max(from, Math.min(to, mark.at()))));
        stops.add(to);
        List<Mark> roads =
                stretch.marks().stream().filter(Mark.Road.class::isInstance).toList();
        Piece track = track(stretch, roads, from, stops.get(1));
        close(stretch.end(false), track.end(TrackPort.A), terminals.get(false));
        for (int index = 0; index < marks.size(); index++) {
            Piece next = track(stretch, roads, stops.get(index + 1), stops.get(index + 2));
            put(marks.get(index), track.end(TrackPort.B), next.end(TrackPort.A));
            track = next;
        }
        close(stretch.end(true), track.end(TrackPort.B), terminals.get(true));
    }

    private static double bound(Stretch stretch, Map<Boolean, Mark.Terminal> terminals, boolean upper) {
        Mark.Terminal terminal = terminals.get(upper);
        return terminal != null && terminal.buffer()
                ? terminal.at()
                : stretch.end(upper).at();
    }

    /** Gives a buffer or open end to the nearest free end; returns false for a buffer that must cut the track. */
    private boolean isTaken(Mark.Terminal terminal, Stretch stretch, Map<Boolean, Mark.Terminal> terminals) {
        boolean nearest = terminal.at() > stretch.length() / 2;
        for (boolean upper : List.of(nearest, !nearest)) {
            boolean atOtherEnd =
                    stretch.length() > 0 && terminal.at() == stretch.end(!upper).at();
            if (!atOtherEnd
                    && !forks.containsKey(stretch.end(upper))
                    && terminals.putIfAbsent(upper, terminal) == null) {
                return true;
            }
        }
        survey.note(terminal.buffer() ? Topic.BUFFER_IN_TRACK : Topic.NO_PLACE, terminal.label());
        return !terminal.buffer();
    }

    private boolean cuts(Mark mark) {
        if (mark instanceof Mark.Signal signal
                && signal.role() == Role.BOARD
                && !routeEnds.contains(signal.label().id())) {
            survey.note(Topic.BOARD, signal.label());
            return false;
        }
        return !(mark instanceof Mark.Road);
    }

    private Piece track(Stretch stretch, List<Mark> roads, double from, double to) {
        Piece track = network.add(ElementKind.TRACK, stretch.track());
        track.length = to - from;
        track.measured = stretch.isMeasured();
        track.corners.addAll(Sketch.cornersOf(stretch, from, to));
        roads.stream()
                .filter(road -> from <= road.at() && road.at() <= to)
                .forEach(road -> track.roads.add(road.label()));
        return track;
    }

    private void put(Mark mark, End below, End above) {
        below.join(above);
        if (mark instanceof Mark.Detector) {
            below.detectors.add(mark.label());
        } else if (mark instanceof Mark.Signal signal) {
            (signal.up() ? below : above).posts.add(new Post(signal));
        } else if (mark instanceof Mark.Derailer source) {
            Piece derailer = network.add(ElementKind.DERAILER, mark.label());
            derailer.drive = source.drive();
            Shapes.attach(derailer.end(TrackPort.A), below);
            Shapes.attach(derailer.end(TrackPort.B), above);
        } else if (mark instanceof Mark.Diamond) {
            Piece begun = diamonds.remove(mark.label());
            Piece crossing = begun == null ? network.add(ElementKind.CROSSING, mark.label()) : begun;
            Shapes.attach(crossing.end(begun == null ? TrackPort.A1 : TrackPort.A2), below);
            Shapes.attach(crossing.end(begun == null ? TrackPort.B1 : TrackPort.B2), above);
            if (begun == null) {
                diamonds.put(mark.label(), crossing);
                survey.count("crossings", 1);
            }
        } else {
            Label back = new Label(mark.label().id() + "_back", "", mark.label().line());
            Shapes.attach(network.add(ElementKind.BUFFER, mark.label()).end(TrackPort.A), below);
            Shapes.attach(network.add(ElementKind.BUFFER, back).end(TrackPort.A), above);
        }
    }

    /** A fork is built once all its tracks are there, which keeps the text in the order of the source. */
    private void close(Stretch.End place, End end, Mark.Terminal terminal) {
        Fork fork = forks.get(place);
        if (fork != null) {
            ends.put(place, end);
            if (endsMissing.merge(fork, -1, Integer::sum) == 0) {
                shapes.build(fork);
            }
            return;
        }
        Label track = place.stretch().track();
        Label label = terminal != null
                ? terminal.label()
                : new Label(track.best() + (place.upper() ? "_end" : "_begin"), "", track.line());
        if (terminal == null) {
            survey.note(Topic.OPEN_END, label);
        }
        ElementKind kind = terminal != null && terminal.buffer() ? ElementKind.BUFFER : ElementKind.LINE;
        Shapes.attach(network.add(kind, label).end(TrackPort.A), end);
    }
}
