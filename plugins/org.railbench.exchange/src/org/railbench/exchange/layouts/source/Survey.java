package org.railbench.exchange.layouts.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.PointPosition;
import org.railbench.plan.Spot;

/** A source in the one form that every reader fills in, together with the notes for the report. */
public final class Survey {
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Fork> forks = new ArrayList<>();
    private final List<SourceSection> sections = new ArrayList<>();
    private final List<SourceRoute> routes = new ArrayList<>();
    private final List<List<String>> conflicts = new ArrayList<>();
    private final Map<Label, List<String>> roadSections = new LinkedHashMap<>();
    private final Map<String, Map<String, PointPosition>> couples = new LinkedHashMap<>();
    private final Map<String, List<Spot>> gridPlaces = new HashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<Topic, Set<String>> notes = new EnumMap<>(Topic.class);
    private String format = "";
    private Optional<String> name = Optional.empty();
    private OptionalInt speed = OptionalInt.empty();
    private boolean exact;

    public List<Stretch> stretches() {
        return stretches;
    }

    public List<Fork> forks() {
        return forks;
    }

    public List<SourceSection> sections() {
        return sections;
    }

    public List<SourceRoute> routes() {
        return routes;
    }

    /** Pairs of route ids. */
    public List<List<String>> conflicts() {
        return conflicts;
    }

    /** The ids of the sections that each level crossing is said to lie on. */
    public Map<Label, List<String>> roadSections() {
        return roadSections;
    }

    /** For each group that moves together, its members' ids and positions. */
    public Map<String, Map<String, PointPosition>> couples() {
        return couples;
    }

    /** Drawing positions that are already on Railbench's grid, by id. */
    public Map<String, List<Spot>> gridPlaces() {
        return gridPlaces;
    }

    public String format() {
        return format;
    }

    public void setFormat(String format) {
        this.format = Label.printable(format).strip();
    }

    public Optional<String> name() {
        return name;
    }

    public void setName(String name) {
        this.name = Optional.of(name).filter(given -> !given.isBlank());
    }

    public OptionalInt speed() {
        return speed;
    }

    public void setSpeed(OptionalInt speed) {
        this.speed = speed;
    }

    /** Whether Railbench wrote the source, so that what it does not state is meant, and nothing is to be adapted. */
    public boolean isExact() {
        return exact;
    }

    public void setExact() {
        exact = true;
    }

    public Map<String, Integer> counts() {
        return counts;
    }

    public void count(String plural, int number) {
        if (number > 0) {
            counts.merge(plural, number, Integer::sum);
        }
    }

    public Map<Topic, Set<String>> notes() {
        return notes;
    }

    public void note(Topic topic) {
        notes.computeIfAbsent(topic, unused -> new LinkedHashSet<>());
    }

    public void note(Topic topic, Object item) {
        note(topic);
        notes.get(topic).add(Label.printable(item.toString()));
    }

    /** The speed that is assumed where the source leaves it open: the lowest that an aspect shows. */
    public OptionalInt assumeSlow(Topic why, Object item) {
        note(why, item);
        return OptionalInt.of(Aspect.LIMITED_KMH);
    }

    /** The position, brought onto a track of that length. Rounding in the source is not worth a note. */
    public double within(double at, double length, Label what) {
        if (at < -1 || at > length + 1) {
            note(Topic.OFF_TRACK, what);
        }
        return Math.max(0, Math.min(length, at));
    }
}
