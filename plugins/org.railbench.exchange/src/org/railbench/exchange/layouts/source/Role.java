package org.railbench.exchange.layouts.source;

/** What the source says that a signal is for. */
public enum Role {
    ENTRY,
    EXIT,
    ROUTE,
    BLOCK,
    COVER,
    /** A main signal, with no word on which kind. */
    MAIN,
    UNKNOWN,
    /** A speed board, a milepost or the like. */
    BOARD,
    DISTANT,
    REPEATER,
    SHUNT;

    public boolean isDistant() {
        return this == DISTANT || this == REPEATER;
    }

    /** The role that one of railML's words for a signal's type or function stands for. */
    public static Role ofRailml(String word) {
        return switch (word) {
            case "entry", "home" -> ENTRY;
            case "exit" -> EXIT;
            case "intermediate", "intermediateStop" -> ROUTE;
            case "block", "blocking", "blockInterface" -> BLOCK;
            case "junction" -> COVER;
            case "main", "combined", "main+shunting", "group", "lineInterface" -> MAIN;
            case "distant" -> DISTANT;
            case "repeater" -> REPEATER;
            case "shunting", "barrage" -> SHUNT;
            default -> UNKNOWN;
        };
    }
}
