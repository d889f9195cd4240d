package org.railbench.exchange.layouts.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.railbench.exchange.layouts.source.SourceRoute;
import org.railbench.interlocking.PointSetting;
import org.railbench.station.layout.Node;
import org.railbench.station.layout.Passage;
import org.railbench.station.layout.TrackEnd;

/** Follows the track beyond a route's end signal as far as the source's overlap asks for anything. */
final class Overlap {
    private static final int LONGEST = 200;

    private final List<Passage> passages = new ArrayList<>();
    private final Set<PointSetting> pointsLeft;
    private final List<String> sectionsLeft;

    Overlap(TrackEnd signal, SourceRoute.Needs needs, Ground ground) {
        pointsLeft = ground.settings(needs);
        sectionsLeft = new ArrayList<>(ground.sections(needs));
        List<Predicate<Passage>> limits = needs.ids().stream()
                .filter(ground::knows)
                .map(ground::arrivalAt)
                .toList();
        List<Passage> ahead = ahead(signal);
        int reach = 0;
        for (int index = 0; index < ahead.size(); index++) {
            Passage passage = ahead.get(index);
            boolean asked =
                    enters(passage) && sectionsLeft.remove(passage.node().section());
            asked |= pointsLeft.contains(passage.setting()) || limits.stream().anyMatch(limit -> limit.test(passage));
            // A section is kept free as a whole, so every point in it counts.
            if (asked || reach == index && reach > 0 && !enters(passage)) {
                reach = index + 1;
            }
        }
        if (ahead.stream().limit(reach).anyMatch(Overlap::enters)) {
            passages.addAll(ahead.subList(0, reach));
        }
        passages.forEach(passage -> pointsLeft.remove(passage.setting()));
    }

    List<String> sections() {
        return passages.stream()
                .filter(Overlap::enters)
                .map(passage -> passage.node().section())
                .toList();
    }

    List<PointSetting> points() {
        return passages.stream().map(Passage::setting).filter(Objects::nonNull).toList();
    }

    /** The points that it asks for and does not run over. */
    Set<PointSetting> pointsBeside() {
        return pointsLeft;
    }

    List<String> sectionsBeside() {
        return sectionsLeft;
    }

    private static boolean enters(Passage passage) {
        return !passage.entry().isInsideSection() && passage.node().section() != null;
    }

    /** At a facing point, it takes the leg that is stated, else one that leads into a stated section, else the straight one. */
    private List<Passage> ahead(TrackEnd signal) {
        List<Passage> ahead = new ArrayList<>();
        Set<Node> entered = new HashSet<>();
        TrackEnd exit = signal;
        while (exit != null
                && ahead.size() < LONGEST
                && entered.add(exit.joined().node())) {
            Passage next = Collections.min(
                    exit.joined().passages(),
                    Comparator.comparing((Passage passage) -> !pointsLeft.contains(passage.setting()))
                            .thenComparing(Passage::isAgainstReturningPoint)
                            .thenComparing(passage -> passage.exit() == null
                                    || !sectionsLeft.contains(
                                            passage.exit().joined().node().section())));
            ahead.add(next);
            exit = next.exit();
        }
        return ahead;
    }
}
