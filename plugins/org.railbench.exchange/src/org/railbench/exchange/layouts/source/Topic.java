package org.railbench.exchange.layouts.source;

import org.railbench.model.diagnostics.Wording;

/** The cases that a report lists, with those that bear most on safety first. */
public enum Topic {
    NO_DETECTORS(Kind.ASSUMED, "The source has no detectors, so sections are cut at signals and around points."),
    NO_JOINT(
            Kind.ASSUMED,
            "These signals have no detector near, and stand inside a section that their routes cannot prove free."),
    TAKEN_AS_MAIN(
            Kind.ASSUMED,
            "These signals of unknown type stop movements, since a route starts or ends there or the source has no routes."),
    MAIN_KIND(
            Kind.ASSUMED, "The source does not say which kind of main signal these are; it is taken from the layout."),
    DIVERGING_SPEED(
            Kind.ASSUMED, "These state no diverging speed and are given 40 km/h, the lowest that an aspect shows."),
    STRAIGHT_LEG(
            Kind.ASSUMED,
            "Nothing tells which way through these is straight, so every route over them is limited to 40 km/h."),
    CURVED_STRAIGHT(
            Kind.ASSUMED, "The main leg of these points is curved and states no speed, so it is given 40 km/h."),
    LINE_SPEED(
            Kind.ASSUMED,
            "The source has no line speed. It is taken to be no more than the straight leg of these points allows, so that leg limits no route."),
    ROUTE_SPEED(Kind.ASSUMED, "These routes state a speed that is no number, and are limited to 40 km/h."),
    IMPASSABLE(
            Kind.ASSUMED,
            "A branch of these is marked as not passable. It is given 1 km/h, at which no train route may take it."),
    STRAIGHT_BY_GEOMETRY(Kind.ASSUMED, "The straight leg of these points is taken from the tracks' coordinates."),
    SLIP_SIDE(
            Kind.ASSUMED,
            "These single slips do not say on which side they turn. Each is a slip with diverging 1, which no train route may take."),
    PLAIN_CROSSING(Kind.ASSUMED, "These crossings state no type and are taken to have no blades."),
    ORIENTATION(Kind.ASSUMED, "These branches state no orientation; it is taken from the track that they join."),
    UNNAMED_POINT(Kind.ASSUMED, "The tracks fork here, but the source describes no point or crossing."),
    OPEN_END(Kind.ASSUMED, "These track ends have no buffer stop and join nothing, and are taken as open lines."),
    LINE_JOINT(Kind.ASSUMED, "No detector parts these lines from the station, so a section joint is assumed."),
    BOTH_WAYS(Kind.ASSUMED, "These connections are open one way only, and are taken as open both ways."),
    NO_LENGTH(Kind.ASSUMED, "These tracks state no length, so the distances between the things on them are a guess."),
    OFF_TRACK(Kind.ASSUMED, "These stand beyond the end of their track, and are put at that end."),
    DEFAULT_TIMERS(
            Kind.ASSUMED,
            "No times are read, so the timers, such as that for closing a level crossing, have their defaults."),
    CODE_PAGE(Kind.ASSUMED, "The file is not UTF-8 and names no other encoding, so it is read as Windows-1250."),
    ROUTES_DERIVED(Kind.ADAPTED, "The source has no routes, so they are derived from the layout."),
    SIGNAL_MOVED(Kind.ADAPTED, "These signals are moved to the section joint beside them."),
    SLOW_STRAIGHT(Kind.ADAPTED, "These points are slow on the straight leg too, which limits the routes over it."),
    TAKEN_APART(
            Kind.ADAPTED, "Single slips and points with more than two legs are made of ordinary points and crossings."),
    BUFFER_IN_TRACK(Kind.ADAPTED, "These buffer stops are not at a free end of their track, which is cut there."),
    PART_OF_LINE(Kind.ADAPTED, "The track between an open end and the first joint is part of the line."),
    PART_OF_POINT(
            Kind.ADAPTED, "Short pieces of these tracks lie in a point's section and are not listed on their own."),
    SECTIONS_MERGED(Kind.ADAPTED, "No detector parts these sections from another, whose name they now have."),
    RENAMED(Kind.ADAPTED, "These names are used twice or cannot be written, and are changed."),
    NAMED_BY_ID(Kind.ADAPTED, "These have no name and are called by their id."),
    LOST_JUNCTION(
            Kind.LEFT_OUT,
            "The source does not say which tracks meet at these points and crossings. No route protects them until they are added."),
    NOT_MAIN(Kind.LEFT_OUT, "These signals are of unknown type, and no route starts or ends there."),
    NO_DIRECTION(Kind.LEFT_OUT, "These signals do not face one direction."),
    SIGNAL_TWICE(Kind.LEFT_OUT, "These signals stand where another of their kind faces the same way."),
    UNKNOWN_SHAPE(Kind.LEFT_OUT, "No point, slip or crossing joins tracks as these do, so the tracks end at buffers."),
    NO_PLACE(Kind.LEFT_OUT, "These have no place on the tracks."),
    SECOND_PLACE(Kind.LEFT_OUT, "These are in more than one place, and are kept only at the first."),
    BROKEN_REFERENCE(Kind.LEFT_OUT, "These references lead to nothing that can be used."),
    IDLE_DETECTOR(Kind.LEFT_OUT, "These detectors have the same section on both sides."),
    SECTION_NOT_FOUND(Kind.LEFT_OUT, "The detectors do not form these sections of the source."),
    COUPLING(Kind.LEFT_OUT, "These move together with another element, but how is not said. Write a couple for each."),
    CONDITION(Kind.LEFT_OUT, "The interlocking table has no column for these conditions."),
    TOO_SLOW(Kind.LEFT_OUT, "No train route is derived that diverges at these: no aspect shows less than 40 km/h."),
    TOO_MANY_ROUTES(Kind.LEFT_OUT, "The source has no routes, and they cannot be derived."),
    BOARD(Kind.LEFT_OUT, "These are boards and markers, which no interlocking works."),
    DRAWING(Kind.LEFT_OUT, "The source's positions give no readable plan, so the station is laid out automatically."),
    UNREAD(Kind.LEFT_OUT, "A station has no place for these parts of the source.");

    public enum Kind {
        ASSUMED,
        ADAPTED,
        LEFT_OUT;

        @Override
        public String toString() {
            return Wording.word(this);
        }
    }

    private final Kind kind;
    private final String sentence;

    Topic(Kind kind, String sentence) {
        this.kind = kind;
        this.sentence = sentence;
    }

    public Kind kind() {
        return kind;
    }

    public String sentence() {
        return sentence;
    }

    /** Whether the station may protect less than the source meant, which whoever reads its text must learn too. */
    public boolean bearsOnSafety() {
        return switch (this) {
            case LOST_JUNCTION,
                    NOT_MAIN,
                    NO_DIRECTION,
                    UNKNOWN_SHAPE,
                    NO_PLACE,
                    SECOND_PLACE,
                    BROKEN_REFERENCE,
                    COUPLING,
                    CONDITION -> true;
            default -> kind == Kind.ASSUMED;
        };
    }

    public String code() {
        return Wording.code(name());
    }
}
