package org.railbench.exchange.layouts.convert;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.interlocking.ElementKind;
import org.railbench.model.diagnostics.Wording;

/** Names the pieces, sections and signals. */
final class Naming {
    private static final String SECTION = "section";

    private final Namer namer;
    private final Map<Label, String> sectionStems;

    private Naming(List<Section> sections, Namer namer) {
        this.namer = namer;
        sectionStems = namer.stems(
                SECTION,
                sections.stream()
                        .flatMap(section -> section.labels.stream().limit(1))
                        .toList());
    }

    static void run(Network network, List<Section> sections, Namer namer) {
        Naming naming = new Naming(sections, namer);
        network.pieces().stream()
                .collect(Collectors.groupingBy(Naming::scopeOf, TreeMap::new, Collectors.toList()))
                .forEach(naming::claimPieces);
        Map<Label, String> stems =
                namer.stems("signal", network.posts().stream().map(Post::label).toList());
        network.posts()
                .forEach(post ->
                        namer.claim(stems.get(post.label()), true, List.of("signal"), name -> post.name = name));
        sections.stream().filter(section -> !section.labels.isEmpty()).forEach(naming::claimSection);
        namer.handOut();
        for (Section section : sections) {
            if (section.name == null) {
                Piece chief = Collections.max(
                        section.pieces,
                        Comparator.comparing(Piece::isJunction).thenComparingDouble(piece -> piece.length));
                namer.claim(chief.name + "_T", false, List.of(SECTION), name -> section.name = name);
            }
        }
        namer.handOut();
    }

    private static String scopeOf(Piece piece) {
        return piece.kind == ElementKind.SLIP || piece.kind == ElementKind.DERAILER
                ? "point"
                : Wording.word(piece.kind);
    }

    private void claimPieces(String scope, List<Piece> pieces) {
        Map<Label, Long> cutInto =
                pieces.stream().collect(Collectors.groupingBy(piece -> piece.label, Collectors.counting()));
        Map<Boolean, List<Piece>> borrowing =
                pieces.stream().collect(Collectors.partitioningBy(piece -> takesSectionName(piece)));
        borrowing
                .get(true)
                .forEach(piece -> claimAsSection(piece, sectionStems.get(piece.section.labels.get(0)), true));
        Map<Label, String> stems = namer.stems(
                scope, borrowing.get(false).stream().map(piece -> piece.label).toList());
        Map<Label, Integer> counted = new HashMap<>();
        for (Piece piece : borrowing.get(false)) {
            String part = piece.isTrack() && cutInto.get(piece.label) > 1
                    ? "_" + counted.merge(piece.label, 1, Integer::sum)
                    : piece.part;
            String wanted = stems.get(piece.label) + part;
            if (piece.kind == ElementKind.LINE || isAlone(piece) && piece.section.labels.isEmpty()) {
                claimAsSection(piece, wanted, part.isEmpty());
            } else {
                namer.claim(wanted, part.isEmpty(), List.of(scope), name -> piece.name = name);
            }
        }
    }

    private static boolean isAlone(Piece piece) {
        return (piece.isTrack() || piece.kind == ElementKind.LINE) && piece.section.pieces.size() == 1;
    }

    private static boolean takesSectionName(Piece piece) {
        return isAlone(piece) && !piece.section.labels.isEmpty() && !piece.label.isNamed();
    }

    private void claimAsSection(Piece piece, String wanted, boolean own) {
        piece.section.name = wanted;
        namer.claim(wanted, own, List.of(scopeOf(piece), SECTION), name -> {
            piece.name = name;
            piece.section.name = name;
        });
    }

    private void claimSection(Section section) {
        if (section.name == null) {
            namer.claim(sectionStems.get(section.labels.get(0)), true, List.of(SECTION), name -> section.name = name);
        }
    }
}
