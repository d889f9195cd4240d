package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railbench.exchange.layouts.source.Groups;
import org.railbench.exchange.layouts.source.SourceSection;
import org.railbench.exchange.layouts.source.Survey;
import org.railbench.exchange.layouts.source.Topic;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.TrackPort;

/** Forms the sections from the joints, and finds the source's names for them. */
final class Sections {
    private final Survey survey;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, End> placesById = new HashMap<>();
    private final Map<String, Section> sectionsByMember = new HashMap<>();
    private final Map<Section, Integer> boundCounts = new HashMap<>();

    private Sections(Survey survey) {
        this.survey = survey;
    }

    static List<Section> form(Network network, Survey survey) {
        Sections former = new Sections(survey);
        network.pieces(ElementKind.LINE).forEach(former::extendLine);
        former.group(network);
        network.ends().forEach(former::index);
        survey.sections().forEach(former::match);
        return former.sections;
    }

    /** A line is a section of its own, so it takes in the plain track up to the first joint or signal. */
    private void extendLine(Piece line) {
        End own = line.end(TrackPort.A);
        List<Piece> beyond = new ArrayList<>();
        End reached = own;
        while (!reached.isMarked() && reached.joined.piece.isTrack()) {
            beyond.add(reached.joined.piece);
            reached = reached.joined.far();
        }
        if (reached.isMarked() && !reached.joined.piece.isTerminal()) {
            for (Piece track : beyond) {
                survey.note(Topic.PART_OF_LINE, "%s, of track %s".formatted(line.label.best(), track.label.best()));
                line.roads.addAll(track.roads);
                track.roads.clear();
                track.dissolve();
            }
        }
        if (!own.isJoint() && own.joined.piece.kind != ElementKind.BUFFER) {
            own.assumedJoint = true;
            survey.note(Topic.LINE_JOINT, line.label);
        }
    }

    private void group(Network network) {
        Groups<Piece> groups = new Groups<>();
        for (End end : network.ends()) {
            if (!end.isJoint() && !end.piece.isTerminal() && !end.joined.piece.isTerminal()) {
                groups.merge(end.piece, end.joined.piece);
            }
        }
        Map<Piece, Section> byLeader = new LinkedHashMap<>();
        for (Piece piece : network.pieces()) {
            if (piece.kind != ElementKind.BUFFER) {
                piece.section = byLeader.computeIfAbsent(groups.leaderOf(piece), unused -> new Section());
                piece.section.pieces.add(piece);
                // A track that runs through several sections names none of them.
                Section earlier = sectionsByMember.getOrDefault(piece.label.id(), piece.section);
                sectionsByMember.put(piece.label.id(), earlier == piece.section ? earlier : null);
            }
        }
        sections.addAll(byLeader.values());
    }

    private void index(End end) {
        end.detectors.forEach(detector -> placesById.put(detector.id(), end));
        if (end.piece.kind == ElementKind.BUFFER) {
            placesById.put(end.piece.label.id(), end);
        } else if (end.piece.section == end.joined.piece.section) {
            end.detectors.forEach(detector -> survey.note(Topic.IDLE_DETECTOR, detector));
        } else if (end.joined.piece.kind != ElementKind.BUFFER) {
            boundCounts.merge(end.piece.section, 1, Integer::sum);
        }
    }

    private void match(SourceSection source) {
        List<Section> byMembers = source.members().stream()
                .map(sectionsByMember::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Section> byBounds = fitting(source);
        List<Section> found = byBounds.size() == 1 && !survey.isExact() || byMembers.size() != 1 ? byBounds : byMembers;
        if (found.size() != 1) {
            survey.note(Topic.SECTION_NOT_FOUND, source.label());
            return;
        }
        if (!found.get(0).labels.isEmpty()) {
            survey.note(
                    Topic.SECTIONS_MERGED,
                    source.label() + " is " + found.get(0).labels.get(0));
        }
        found.get(0).labels.add(source.label());
    }

    /** The sections that touch every bound; of several, those with the fewest joints besides. */
    private List<Section> fitting(SourceSection source) {
        List<List<Section>> sides = source.bounds().stream()
                .map(placesById::get)
                .filter(Objects::nonNull)
                .map(end -> Stream.of(end.piece.section, end.joined.piece.section)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList())
                .toList();
        NavigableMap<Integer, List<Section>> byJoints = sides.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(section -> sides.stream().allMatch(side -> side.contains(section)))
                .collect(Collectors.groupingBy(
                        section -> boundCounts.getOrDefault(section, 0), TreeMap::new, Collectors.toList()));
        return byJoints.isEmpty() ? List.of() : byJoints.firstEntry().getValue();
    }
}
