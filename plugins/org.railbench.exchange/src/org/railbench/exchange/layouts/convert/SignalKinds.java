package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Role;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;

/** Settles what each signal is where the source does not say, and drops those that cannot stay. */
final class SignalKinds {
    private final Survey survey;
    private final Map<String, List<SourceRoute>> routesByEntry;
    private final Map<String, List<SourceRoute>> routesByExit;

    private SignalKinds(Survey survey) {
        this.survey = survey;
        routesByEntry = survey.routes().stream().collect(Collectors.groupingBy(SourceRoute::entry));
        routesByExit = survey.routes().stream().collect(Collectors.groupingBy(SourceRoute::exit));
    }

    static void settle(Network network, Survey survey) {
        SignalKinds kinds = new SignalKinds(survey);
        List<End> ends = network.ends();
        for (End end : ends) {
            end.posts.removeIf(post -> !kinds.staysIfUnknown(post, end));
            kinds.dropRivals(end);
        }
        for (End end : ends) {
            for (Post post : end.posts) {
                if (post.role == Role.MAIN) {
                    post.role = kindByLayout(end);
                    survey.note(Topic.MAIN_KIND, post.label() + " " + Wording.word(post.role));
                }
            }
        }
    }

    private boolean staysIfUnknown(Post post, End end) {
        if (post.role != Role.UNKNOWN && post.role != Role.BOARD) {
            return true;
        }
        List<SourceRoute> users = routesAt(post, end);
        if (users.isEmpty() && !survey.routes().isEmpty()) {
            survey.note(Topic.NOT_MAIN, post.label());
            return false;
        }
        // A train route must not end at a signal that may be unable to stop a train.
        boolean shuntingOnly = !users.isEmpty()
                && users.stream().allMatch(route -> route.kind().equals(Optional.of(RouteKind.SHUNT)));
        post.role = shuntingOnly ? Role.SHUNT : Role.MAIN;
        survey.note(Topic.TAKEN_AS_MAIN, post.label() + (shuntingOnly ? ", for shunting only" : ""));
        return true;
    }

    private List<SourceRoute> routesAt(Post post, End end) {
        List<SourceRoute> users =
                new ArrayList<>(routesByEntry.getOrDefault(post.label().id(), List.of()));
        users.addAll(routesByExit.getOrDefault(post.label().id(), List.of()));
        for (End side : List.of(end, end.joined)) {
            for (Label detector : side.detectors) {
                // Only a route that starts at a detector tells which way it is passed.
                routesByEntry.getOrDefault(detector.id(), routesByExit.getOrDefault(detector.id(), List.of())).stream()
                        .filter(route -> !route.entry().equals(detector.id())
                                || route.up().map(up -> up == (side == end)).orElse(true))
                        .forEach(users::add);
            }
        }
        return users;
    }

    private void dropRivals(End end) {
        for (Post post : List.copyOf(end.posts)) {
            Optional<Post> earlier = end.posts.stream()
                    .takeWhile(other -> other != post)
                    .filter(post::rivals)
                    .findFirst();
            if (earlier.isPresent()) {
                end.posts.remove(post);
                earlier.get().ids.addAll(post.ids);
                survey.note(
                        Topic.SIGNAL_TWICE,
                        post.label() + ", beside " + earlier.get().label());
            }
        }
    }

    /** A signal with no point before the next is a block signal, and the first one from a line an entry signal. */
    private static Role kindByLayout(End place) {
        End ahead = place;
        while (ahead.joined.piece.isTrack()) {
            ahead = ahead.joined.far();
            if (hasMainSignal(ahead)) {
                return Role.BLOCK;
            }
        }
        End behind = place;
        while (behind.piece.isTrack() && behind.far().joined != place) {
            behind = behind.far().joined;
        }
        if (behind.piece.kind == ElementKind.LINE) {
            return Role.ENTRY;
        }
        return ahead.joined.piece.kind == ElementKind.LINE ? Role.BLOCK : Role.EXIT;
    }

    private static boolean hasMainSignal(End end) {
        return end.posts.stream().anyMatch(post -> !post.role.isDistant() && post.role != Role.SHUNT);
    }
}
