package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railbench.interlocking.Station;
import org.railbench.proof.Limits;
import org.railbench.proof.Progress;
import org.railbench.proof.Proof;
import org.railbench.proof.Prover;

/** The search by locality must give the verdict of the search of everything at once. */
class ProofReductionTest {
    private static final String FORK = """
            station Fork {
                line W
                section V { point 1 }
                track 1K
                track 2K
                buffer Z1
                buffer Z2
                connect W -- 1.tip
                connect 1.straight -- 1K -- Z1
                connect 1.diverging -- 2K -- Z2
                signal L entry from W to V
                signal S1 exit from 1K to V
                signal S2 exit from 2K to V
                route L -> Z1 via V, 1K points 1 straight
                route S2 -> W via V, W points 1 diverging
            }
            """;
    private static final String BLOCKS = """
            station Blocks {
                line W
                track A
                line E
                connect W -- A -- E
                signal L entry from W to A
                signal N exit from A to E
                signal S entry from E to A
                signal T exit from A to W
                route L -> N via A
                route N -> E via E
                route S -> T via A
            }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fork | via | via | PROVED",
                "Fork | 1K points 1 straight | 1K | UNSAFE",
                "Fork | 1K points 1 straight | 1K points 1 diverging | UNSAFE",
                "Fork | via V, 1K | via V | UNSAFE",
                "Fork | via V, W | via W | UNSAFE",
                "Blocks | via | via | PROVED",
                "Blocks | T via A | T via W | UNSAFE",
                "Blocks | L -> N | L -> E | UNSAFE"
            })
    void agreesWithTheUnreducedSearch(String station, String from, String to, Proof.Verdict expected) {
        Station edited = ProveTest.stationOf((station.equals("Fork") ? FORK : BLOCKS).replace(from, to));
        Proof whole = prove(edited, true);
        assertEquals(expected, whole.verdict(), whole.summary());
        assertEquals(1, whole.parts());
        Proof local = prove(edited, false);
        assertEquals(expected, local.verdict(), local.summary());
    }

    @Test
    void aRowWithTheWrongEndSignalMeetsTheRouteFromThatSignal() {
        Station station = ProveTest.stationOf(FORK.replace("buffer Z2", "line Z2 signal N exit from 2K to Z2")
                .replace("L -> Z1", "L -> N")
                .replace("S2 -> W via V, W points 1 diverging", "N -> Z2 via Z2"));
        assertEquals(Proof.Verdict.UNSAFE, prove(station, true).verdict());
        assertEquals(Proof.Verdict.UNSAFE, prove(station, false).verdict());
    }

    @Test
    void placesThatAreBuiltAlikeAreSearchedOnceAndAFaultInTheLastIsStillFound() {
        String members = FORK.substring(FORK.indexOf('{') + 1, FORK.lastIndexOf('}'));
        String twin = members.replaceAll("\\b(W|V|1|2K|1K|Z1|Z2|L|S1|S2)\\b", "x$1");
        Proof one = prove(ProveTest.stationOf(FORK), false);
        Proof two = prove(ProveTest.stationOf("station Two {" + members + twin + "}"), false);
        assertEquals(Proof.Verdict.PROVED, two.verdict());
        assertEquals(List.of(2L * one.parts(), one.states()), List.of((long) two.parts(), two.states()));

        String wrong = twin.replace("xW points x1 diverging", "xW points x1 straight");
        assertTrue(prove(ProveTest.stationOf("station Two {" + members + wrong + "}"), false)
                .summary()
                .contains("unsafe: signal xS2"));
    }

    private static Proof prove(Station station, boolean unreduced) {
        Limits usual = Limits.of(Duration.ofHours(1));
        return Prover.prove(
                station, new Limits(usual.time(), usual.states(), usual.threads(), unreduced), Progress.NONE);
    }
}
