package org.railbench.cegnet.wire;

/** Why a consist is cancelled, in the order of the numbers from 1. */
public enum Reason {
    MASTER_TIMEOUT("master's time-out"),
    SEVERAL_MASTERS("several masters"),
    SLAVE_TIMEOUT("slave's time-out"),
    APPLICATION("the application"),
    BEFORE_INAUGURATION("before inauguration"),
    WRONG_VERSION("wrong protocol version"),
    NEW_UNIT_ON_1("new unit on interface 1"),
    NEW_UNIT_ON_2("new unit on interface 2"),
    TABLE_ERROR("slave table error");

    private final String text;

    Reason(String text) {
        this.text = text;
    }

    public static Reason newUnitOn(End end) {
        return end == End.A ? NEW_UNIT_ON_1 : NEW_UNIT_ON_2;
    }

    /** The meaning of a number from the wire. */
    public static String describe(int number) {
        return number >= 1 && number <= values().length ? values()[number - 1].text : "reason " + number;
    }

    public int number() {
        return ordinal() + 1;
    }

    public String text() {
        return text;
    }
}
