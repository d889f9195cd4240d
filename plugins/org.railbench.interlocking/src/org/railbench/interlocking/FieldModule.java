package org.railbench.interlocking;

import java.util.List;

/** A board on the bus and its register map. */
public record FieldModule(int address, String board, List<Register> registers) {
    public FieldModule {
        registers = List.copyOf(registers);
    }
}
