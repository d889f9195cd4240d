package org.railbench.interlocking;

/**
 * Why two routes cannot be set together.
 *
 * @param element the section or point concerned; empty for a declared conflict
 * @param explanation a clause in English, such as "both use section 1K"
 */
public record ConflictReason(Cause cause, String element, String explanation) {
    public enum Cause {
        SECTION,
        OVERLAP,
        FOULING,
        POINT,
        DECLARED
    }
}
