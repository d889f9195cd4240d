package org.railbench.cegnet.generate;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What all the generators of text need. */
final class Texts {
    private Texts() {}

    /** The text of each item, one after another. */
    static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }
}
