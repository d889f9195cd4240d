package org.railbench.ui.diagram.model;

/** Why something on the plan is lit, the weakest reason first. */
public enum Light {
    CONFLICTING(0xFFCC80),
    /** Held by the route, but not run over. */
    PROTECTING(0xCE93D8),
    ROUTE(0x69D98A),
    /** Wanted by both routes of a conflict. */
    CONTESTED(0xFF7B7B),
    SELECTED(0x9CCBFA);

    private final int rgb;

    Light(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }
}
