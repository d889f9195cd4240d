package org.railbench.proof;

import java.util.List;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.proof.locality.Findings;

/** Says exactly what a successful proof means. It must follow every change to the search's moves and cells. */
final class Statement {
    private static final Proof.Paragraph PROVED = new Proof.Paragraph(
            "Proved",
            List.of(
                    "No two trains are in one section, but for a shunting move into its last section.",
                    "No point, slip or derailer moves while a train is in its section.",
                    "No train runs into one that lies against it or is moving.",
                    "No aspect promises more than the points, sections, level crossings, consent, other trains and next signal allow.",
                    "No train is on a level crossing that is not closed.",
                    "Every route can be set, travelled and released."));

    private static final Proof.Paragraph ASSUMED = new Proof.Paragraph(
            "Assumed",
            List.of(
                    "The layout is as written. Trains stop at a signal at stop, so overlaps, flank protection and the length of delays are not proved: the checks cover those.",
                    "Readings and outputs pass without delay, one event at a time. Timers run out in every order that their lengths allow.",
                    "Where signals share lamps, only the train on the track of the cleared route starts.",
                    "Points and barriers finish within their timers. Nobody moves a hand point that is locked or occupied.",
                    "No module, lamp, point machine or barrier fails, and no track circuit shows free under a train.",
                    "Calling-on, emergency release and emergency throw are not used: they are the operator's responsibility."));

    private Statement() {}

    static List<Proof.Paragraph> of(Station station, Findings findings, boolean unreduced) {
        String routes = Wording.count(station.routes().size(), "route");
        List<String> covered = unreduced
                ? List.of(
                        "All " + routes
                                + " together, with two trains of any length, requests, cancelling, the queue, consent, throws of all points, and any one section unknown at a time.")
                : List.of(
                        "Each of " + routes
                                + " with two trains of any length, and requests and cancelling in any order; together with, in turn: consent, the queue and a closed section; throws of each point that it uses; each of its sections turning unknown and back.",
                        "Each of " + Wording.count(findings.pairs(), "pair")
                                + " of routes that can reach each other's trains, with two trains that stand on at most two sections each, and requests and cancelling in any order.",
                        "In all of these, whatever lies ahead of a proceed aspect or a running train is locked.");
        List<String> leftOut = unreduced
                ? List.of("A third train, closed sections, and two sections unknown at once.")
                : List.of(
                        "A third train or route, two sections unknown at once, and a throw or fault together with another or with a second route. They could do harm only by breaking a lock in a way that none of them does alone.");
        return List.of(
                PROVED, new Proof.Paragraph("Covered", covered), ASSUMED, new Proof.Paragraph("Left out", leftOut));
    }
}
