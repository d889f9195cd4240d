package org.railbench.interlocking;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A piece of the layout that vehicles run on.
 *
 * @param section empty for a buffer
 * @param length in metres
 * @param divergingSpeed in km/h
 */
public record TrackElement(
        ElementKind kind,
        String name,
        Optional<String> section,
        OptionalInt length,
        OptionalInt divergingSpeed,
        Drive drive) {
    /** How the element changes position. */
    public enum Drive {
        /** It has no moving part. */
        NONE,
        POWERED,
        MANUAL,
        RETURNS_STRAIGHT,
        RETURNS_DIVERGING
    }
}
