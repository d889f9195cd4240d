package org.railbench.interlocking;

import java.util.List;

/** A road that crosses the given sections. */
public record LevelCrossing(String name, List<String> sections) {
    public LevelCrossing {
        sections = List.copyOf(sections);
    }
}
