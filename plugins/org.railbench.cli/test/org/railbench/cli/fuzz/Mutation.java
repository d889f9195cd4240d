package org.railbench.cli.fuzz;

import java.util.List;
import java.util.random.RandomGenerator;

/** Changes valid input. The same random numbers give the same mutant. */
interface Mutation {
    /** What one edit may add. It is enough to show quadratic time, and to overflow a stack. */
    int MOST_GROWTH = 128 << 10;

    Mutation BYTES = several(ByteEdits::edit);
    Mutation TEXT = several(mostly(TextEdits::edit, ByteEdits::edit));

    byte[] apply(byte[] valid, RandomGenerator random);

    /** The second is taken one time in six. */
    static Mutation mostly(Mutation usual, Mutation rare) {
        return (valid, random) -> (random.nextInt(6) == 0 ? rare : usual).apply(valid, random);
    }

    /** Most often once, since each further edit makes it likelier that the first check refuses the mutant. */
    static Mutation several(Mutation edit) {
        return (valid, random) -> {
            byte[] mutant = valid;
            do {
                mutant = edit.apply(mutant, random);
            } while (random.nextInt(3) == 0);
            return mutant;
        };
    }

    static <T> T pick(List<T> choices, RandomGenerator random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** How often to repeat a piece of that length: a few times is as likely as thousands. */
    static int repeats(int length, RandomGenerator random) {
        return 1 + (int) Math.pow(MOST_GROWTH / (length + 1.0), random.nextDouble());
    }
}
