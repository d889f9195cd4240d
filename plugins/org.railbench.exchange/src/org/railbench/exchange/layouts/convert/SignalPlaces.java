package org.railbench.exchange.layouts.convert;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;

/** Brings signals to the joints that they stand beside, and makes the joints of a source without detectors. */
final class SignalPlaces {
    /** How far a signal is moved at most, in metres. */
    private static final double SHORT_WAY = 50;

    private record Target(End end, double distance) {}

    private SignalPlaces() {}

    static void settle(Network network, Survey survey) {
        boolean undetected = !survey.isExact() && network.ends().stream().noneMatch(End::isJoint);
        if (undetected) {
            survey.note(Topic.NO_DETECTORS);
            network.ends().stream()
                    .filter(end -> !end.piece.isTrack() && !end.piece.isTerminal())
                    .filter(end -> !end.piece.label.equals(end.joined.piece.label) || end.joined.piece.isTrack())
                    .forEach(end -> end.assumedJoint = true);
        }
        for (End end : network.ends()) {
            for (Post post : List.copyOf(end.posts)) {
                boolean stays = survey.isExact() || end.isJoint() || !move(post, end, survey);
                end.assumedJoint |= undetected && stays && !post.role.isDistant();
            }
        }
    }

    /** To be called once the sections are formed. */
    static void noteThoseInsideSections(Network network, Survey survey) {
        network.ends().stream()
                .filter(end ->
                        !survey.isExact() && end.piece.section != null && end.piece.section == end.joined.piece.section)
                .flatMap(end -> end.posts.stream())
                .filter(post -> !post.role.isDistant())
                .forEach(post -> survey.note(Topic.NO_JOINT, post.label()));
    }

    private static boolean move(Post post, End end, Survey survey) {
        Optional<Target> ahead = search(post, end, from -> from.joined, End::far);
        Optional<Target> behind = search(post, end, from -> from, entered -> entered.far().joined);
        Optional<Target> nearest =
                Stream.concat(ahead.stream(), behind.stream()).min(Comparator.comparingDouble(Target::distance));
        nearest.ifPresent(target -> {
            end.posts.remove(post);
            target.end().posts.add(post);
            survey.note(
                    Topic.SIGNAL_MOVED,
                    String.format(
                            Locale.ROOT,
                            "%s %.0f m %s",
                            post.label(),
                            Math.ceil(target.distance()),
                            nearest.equals(ahead) ? "on" : "back"));
        });
        return nearest.isPresent();
    }

    /**
     * Follows plain track to the first joint. Past a level crossing, the wrong routes would close it.
     *
     * @param into gives the end of the piece that lies next to a place
     * @param through gives the place beyond that piece
     */
    private static Optional<Target> search(Post post, End start, UnaryOperator<End> into, UnaryOperator<End> through) {
        double distance = 0;
        End place = start;
        while (into.apply(place).piece.isTrack()
                && into.apply(place).piece.roads.isEmpty()) {
            distance += into.apply(place).piece.length;
            place = through.apply(into.apply(place));
            if (distance > SHORT_WAY || place == start || place.posts.stream().anyMatch(post::rivals)) {
                break;
            }
            if (place.isJoint()) {
                return Optional.of(new Target(place, distance));
            }
        }
        return Optional.empty();
    }
}
