package org.railbench.proof;

/**
 * How a station goes wrong.
 *
 * @param scenario the text of a .rail file, for the station's folder
 * @param replays whether the scenario has been run on the simulator, and failed there as it should
 */
public record Counterexample(String scenario, boolean replays) {
    /** How every such file begins. */
    public static final String HEAD = "language 1\n\n// Found by railbench prove.";
}
