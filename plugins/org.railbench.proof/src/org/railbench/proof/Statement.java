package org.railbench.proof;

import java.util.ArrayList;
import java.util.List;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.proof.locality.Findings;
import org.railbench.proof.physics.Arrivals;

/** Says exactly what a successful proof means. It must follow every change to the search's moves and cells. */
final class Statement {
    private static final List<String> PROVED = List.of(
            "No two trains are in one section, but for a shunting move into its last section.",
            "No point, slip or derailer moves while a train is in its section.",
            "No train runs into one that lies against it or is moving.",
            "No aspect promises more than the points, sections, level crossings, consent, other trains and next signal allow.",
            "No train is on a level crossing that is not closed.",
            "Every route can be set, travelled and released.");

    private static final List<String> ASSUMED = List.of(
            "The layout and the wiring on site are as written. Trains begin at signals, stop at a signal at stop, and foul no track but their own. So overlaps, flank protection and fouling are not proved; the checks report what they can see of those.",
            "Every delay is long enough for a train to stop. Neither the proof nor the checks judge that: the engineer does.",
            "Readings and outputs pass without delay, one event at a time. Timers run out in every order that their lengths allow.",
            "Where signals share lamps, only the train on the track of the cleared route starts.",
            "Points and barriers finish within their timers. Nobody moves a hand point that is locked or occupied.",
            "No module, lamp, point machine or barrier fails, no track circuit shows free under a train, and neighbours give consent for as long as it is asked for.",
            "Calling-on, emergency release and emergency throw are not used: they are the operator's responsibility.");

    private Statement() {}

    static List<Proof.Paragraph> of(Station station, Findings findings, Arrivals arrivals, boolean unreduced) {
        String routes = Wording.count(station.routes().size(), "route");
        List<String> covered = unreduced
                ? List.of(
                        "All " + routes
                                + " together, with two trains of any length, requests, cancelling, the queue, consent, throws of each point or couple, and any one section unknown at a time.")
                : List.of(
                        "Each of " + routes
                                + " with two trains of any length, and requests and cancelling in any order; together with, in turn: consent, repeated requests and a closed section; throws of each point or couple that it uses; each of its sections turning unknown and back while the points in it are thrown.",
                        "Each of " + Wording.count(findings.pairs(), "pair")
                                + " of routes that can reach each other's trains, with two trains that stand on at most two sections each, and cancelling and requests of a route that is idle or has dropped, in any order.",
                        "In all of these, whatever lies ahead of a proceed aspect or a running train is locked.");
        List<String> assumed = new ArrayList<>(ASSUMED);
        if (!arrivals.unsignalled().isEmpty()) {
            assumed.add(
                    0,
                    "No train arrives by line " + Wording.or(arrivals.unsignalled())
                            + ", where no signal would stop it.");
        }
        String leftOut = unreduced
                ? "A third train, closed sections, and two sections unknown at once."
                : "A third train or route; two sections unknown at once; a throw or an unknown section together with a second route; and an unknown section together with throws elsewhere.";
        return List.of(
                new Proof.Paragraph("Proved", PROVED),
                new Proof.Paragraph("Covered", covered),
                new Proof.Paragraph("Assumed", assumed),
                new Proof.Paragraph("Left out", List.of(leftOut)));
    }
}
