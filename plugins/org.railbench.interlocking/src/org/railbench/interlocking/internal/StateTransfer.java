package org.railbench.interlocking.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Saves the state of the logic, or puts a saved one back. Each method takes the present value and returns the one to
 * keep, so that one piece of code does both and the two cannot disagree. Times are in milliseconds.
 */
public interface StateTransfer {
    /** Stands for every time that no longer matters. */
    long LONG_AGO = 0;

    List<Boolean> BOOLEANS = List.of(false, true);

    /** @param present from 0 to 65,535 */
    int number(int present);

    /** A time from which the logic is waiting for that delay to pass. */
    long timer(long since, Duration delay);

    /** A time that matters only for its order among the others. */
    long moment(long time);

    /** A timer that can only put off the end of another, so that skipping it loses no behaviour. */
    long extension(long since, Duration delay);

    default boolean flag(boolean present) {
        return number(present ? 1 : 0) == 1;
    }

    default Optional<Boolean> flag(Optional<Boolean> present) {
        return Optional.ofNullable(atMostOneOf(BOOLEANS, present.orElse(null)));
    }

    /** @param constants all of the enum's, in order */
    default <E extends Enum<E>> E constant(List<E> constants, E present) {
        int place = number(present == null ? 0 : present.ordinal() + 1);
        return place == 0 ? null : constants.get(place - 1);
    }

    default <T> T oneOf(List<T> choices, T present) {
        return choices.get(number(choices.indexOf(present)));
    }

    /** The same, for a value that may be null. */
    default <T> T atMostOneOf(List<T> choices, T present) {
        int place = number(present == null ? 0 : choices.indexOf(present) + 1);
        return place == 0 ? null : choices.get(place - 1);
    }

    default <E extends Enum<E>> Optional<E> optional(List<E> constants, Optional<E> present) {
        E kept = constant(constants, present.orElse(null));
        return kept == present.orElse(null) ? present : Optional.ofNullable(kept);
    }

    /** Changes the list in place. */
    default <T> void someOf(List<T> choices, List<T> present) {
        int size = number(present.size());
        while (present.size() > size) {
            present.remove(size);
        }
        for (int place = 0; place < size; place++) {
            if (place == present.size()) {
                present.add(choices.get(0));
            }
            present.set(place, oneOf(choices, present.get(place)));
        }
    }
}
