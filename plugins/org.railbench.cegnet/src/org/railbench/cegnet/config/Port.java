package org.railbench.cegnet.config;

import java.util.List;

/** The UDP port to which one role sends a message, and the fields that it puts in it. */
public record Port(int number, List<Field> fields) {
    public Port {
        fields = List.copyOf(fields);
    }
}
