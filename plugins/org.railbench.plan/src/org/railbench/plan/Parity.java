package org.railbench.plan;

import java.util.Arrays;

/** Unknown truths that are tied to be equal or opposite. A claim is a number, and {@code claim ^ 1} its opposite. */
final class Parity {
    /** For each unknown, a claim that is equal to it. */
    private int[] equals = new int[64];

    private int count;

    int newClaim() {
        if (count == equals.length) {
            equals = Arrays.copyOf(equals, 2 * count);
        }
        equals[count] = 2 * count;
        return 2 * count++;
    }

    /** The one claim that stands for all that are tied to be equal to this one. */
    int leader(int claim) {
        int leader = claim;
        while (equals[leader / 2] / 2 != leader / 2) {
            int next = equals[leader / 2];
            // Skips a link, so that chains stay short.
            equals[leader / 2] = equals[next / 2] ^ next & 1;
            leader = equals[leader / 2] ^ leader & 1;
        }
        return leader;
    }

    /** Does nothing if the two are already tied, either way. */
    void tie(int one, int other) {
        int first = leader(one);
        int second = leader(other);
        if (first / 2 != second / 2) {
            equals[second / 2] = first ^ second & 1;
        }
    }
}
