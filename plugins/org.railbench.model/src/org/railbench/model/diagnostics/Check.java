package org.railbench.model.diagnostics;

/** A kind of finding. Checks are enum constants, and their names give the codes that scripts rely on. */
public interface Check {
    String name();

    Severity severity();

    default String code() {
        return Wording.code(name());
    }
}
