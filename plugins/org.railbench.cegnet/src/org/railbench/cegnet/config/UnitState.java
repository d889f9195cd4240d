package org.railbench.cegnet.config;

import java.util.Optional;

/** The states of the inauguration. Their numbers on the wire are in {@link Settings}. */
public enum UnitState {
    INIT_UNIT("InitUnit"),
    UNNAMED_UNIT("UnnamedUnit"),
    TEACHING_MASTER_1("TeachingMaster_1"),
    TEACHING_MASTER_2("TeachingMaster_2"),
    MASTER("Master"),
    LEARNING_SLAVE("LearningSlave"),
    SLAVE("Slave");

    private final String title;

    UnitState(String title) {
        this.title = title;
    }

    /** The published name, such as TeachingMaster_1. */
    public String title() {
        return title;
    }

    /** Whether the unit is the master or is becoming it. */
    public boolean leads() {
        return this == TEACHING_MASTER_1 || this == TEACHING_MASTER_2 || this == MASTER;
    }

    /** The role, once the inauguration is over. */
    public Optional<Role> role() {
        return switch (this) {
            case MASTER -> Optional.of(Role.MASTER);
            case SLAVE -> Optional.of(Role.SLAVE);
            default -> Optional.empty();
        };
    }
}
