package org.railbench.exchange.layouts.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.RouteKind;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.SignalPost;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.Passage;
import org.railbench.station.routes.TrackPath;

/** Makes rows of one route of the source, and remembers all that it had to change. */
final class Adaptation {
    private final SourceRoute source;
    private final Ground ground;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    /** @param table the rows so far, to which this adds its own */
    Adaptation(SourceRoute source, Ground ground, Map<TrackPath, Draft> table) {
        this.source = source;
        this.ground = ground;
        List<Passage> way = findWay();
        if (way.isEmpty()) {
            Set<PointSetting> stated = ground.settings(source.path());
            if (!stated.isEmpty()) {
                omissions.add("it sets %s.".formatted(Wording.commas(stated)));
            }
            return;
        }
        boolean shunting = ground.isShuntSignal(source.entry()) || ground.isShuntSignal(source.exit());
        Split split = new Split(way, source.kind().orElse(shunting ? RouteKind.SHUNT : RouteKind.TRAIN));
        omissions.addAll(split.omissions());
        split.paths().forEach(path -> drafts.add(table.computeIfAbsent(path, Draft::new)));
        if (drafts.isEmpty() && omissions.isEmpty()) {
            omissions.add("it enters no section, so it is no row.");
        }
        if (drafts.size() == 1
                && omissions.isEmpty()
                && source.label().isNamed()
                && drafts.get(0).label.isEmpty()) {
            drafts.get(0).label = Optional.of(source.label());
        }
        if (!drafts.isEmpty()) {
            fill(way);
        }
    }

    SourceRoute source() {
        return source;
    }

    List<Draft> drafts() {
        return drafts;
    }

    List<String> omissions() {
        return omissions;
    }

    List<String> remarks() {
        return Stream.concat(omissions.stream(), changes.stream()).toList();
    }

    private List<Passage> findWay() {
        Optional<String> unknown = Stream.of(source.entry(), source.exit())
                .filter(id -> !ground.knows(id))
                .findFirst();
        if (unknown.isPresent()) {
            omissions.add("its end \"%s\" is not exactly one signal, detector, buffer or line of the station."
                    .formatted(unknown.get()));
            return List.of();
        }
        WaySearch.Result found = new WaySearch(ground.settings(source.path()), ground.sections(source.path()))
                .find(ground.startsOf(source), ground.arrivalAt(source.exit()));
        if (found.passages().isEmpty()) {
            omissions.add((found.ambiguous()
                            ? "its points do not tell which of several ways from %s to %s it takes."
                            : "no way leads from %s to %s.")
                    .formatted(source.entry(), source.exit()));
        }
        return found.passages();
    }

    private void fill(List<Passage> way) {
        Set<PointSetting> flank = ground.settings(source.guard());
        Set<String> fouling = new LinkedHashSet<>(ground.sections(source.guard()));
        addOverlap(flank, fouling);
        comparePoints(way, flank);
        compareSections(way, fouling);
        Stream.of(source.path(), source.guard(), source.overlap())
                .forEach(needs -> remark("it also names %s, which the station does not have.", ground.lost(needs)));
        for (Draft draft : drafts) {
            // A derailer on the path can only be stated as a condition beside it.
            flank.stream()
                    .filter(setting -> !draft.path.points().contains(setting))
                    .forEach(draft.flank::add);
            draft.fouling.addAll(fouling);
            draft.levelCrossings.addAll(ground.levelCrossings(source.guard()));
            draft.limit = IntStream.concat(draft.limit.stream(), source.limit().stream())
                    .min();
            draft.path.limitOfPoints(ground.layout()).stream()
                    .filter(kmh -> kmh < source.limit().orElse(0))
                    .forEach(kmh -> changes.add("its limit is lowered to the " + kmh + " km/h that its points allow."));
        }
    }

    private void addOverlap(Set<PointSetting> flank, Set<String> fouling) {
        SourceRoute.Needs needs = source.overlap();
        if (needs.ids().isEmpty() && needs.ways().isEmpty()) {
            return;
        }
        Draft last = drafts.get(drafts.size() - 1);
        Collection<PointSetting> points = ground.settings(needs);
        List<String> sections = ground.sections(needs);
        if (points.stream().map(PointSetting::opposite).anyMatch(last.overlapPoints::contains)) {
            omissions.add("its overlap with %s is left out, since an earlier route over the same path has another."
                    .formatted(Wording.commas(points)));
            return;
        }
        if (last.path.end() instanceof SignalPost signal && last.overlap.isEmpty()) {
            Overlap overlap = new Overlap(ground.layout().placeOf(signal), needs, ground);
            last.overlap.addAll(overlap.sections());
            last.overlapPoints.addAll(overlap.points());
            remark(
                    "its overlap also gets %s.",
                    Stream.concat(
                                    without(overlap.sections(), sections).stream(),
                                    without(overlap.points(), points).stream()
                                            .filter(setting -> setting.position() != PointPosition.OFF))
                            .toList());
            points = overlap.pointsBeside();
            sections = overlap.sectionsBeside();
        }
        List<PointSetting> beside = without(points, last.overlapPoints);
        List<String> free = without(sections, last.overlap);
        flank.addAll(beside);
        fouling.addAll(free);
        remark(
                "its overlap does not run over %s, kept as flank or fouling.",
                Stream.concat(beside.stream(), free.stream()).toList());
    }

    private void comparePoints(List<Passage> way, Set<PointSetting> flank) {
        Set<PointSetting> stated = ground.settings(source.path());
        List<PointSetting> run =
                way.stream().map(Passage::setting).filter(Objects::nonNull).toList();
        List<PointSetting> wrong = run.stream()
                .map(PointSetting::opposite)
                .filter(stated::contains)
                .toList();
        drafts.forEach(draft -> draft.contradictions.addAll(wrong));
        remark("it sets %s, against its own path. The row does too, so check reports it.", wrong);
        remark(
                "the path also needs %s.",
                run.stream()
                        .filter(setting -> !stated.contains(setting) && !stated.contains(setting.opposite()))
                        .filter(setting -> !flank.contains(setting))
                        .toList());
        List<PointSetting> beside =
                without(without(without(stated, run), wrong), drafts.get(drafts.size() - 1).overlapPoints);
        flank.addAll(beside);
        remark("it does not run over %s, kept as flank protection.", beside);
    }

    private void compareSections(List<Passage> way, Set<String> fouling) {
        List<String> stated = ground.sections(source.path());
        if (stated.isEmpty()) {
            return;
        }
        List<String> entered =
                drafts.stream().flatMap(draft -> draft.path.sections().stream()).toList();
        remark("the path also enters %s.", without(entered, stated));
        List<String> extra = without(without(stated, entered), drafts.get(drafts.size() - 1).overlap);
        List<String> behind = Stream.concat(
                        Stream.of(way.get(0).entry().joined().node()),
                        way.stream().map(Passage::node))
                .map(Node::section)
                .filter(extra::contains)
                .distinct()
                .toList();
        remark("it lists %s, which its rows do not enter.", behind);
        fouling.addAll(without(extra, behind));
        remark("it does not run through %s, kept as fouling.", without(extra, behind));
    }

    private static <T> List<T> without(Collection<T> all, Collection<T> removed) {
        return all.stream().filter(item -> !removed.contains(item)).toList();
    }

    private void remark(String sentence, List<?> things) {
        if (!things.isEmpty()) {
            changes.add(sentence.formatted(Wording.commas(things)));
        }
    }
}
