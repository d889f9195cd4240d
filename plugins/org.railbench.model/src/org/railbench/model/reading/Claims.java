package org.railbench.model.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.Named;

/** Things that only one statement may have, such as ports, with the statement that had each first. */
public final class Claims<K> {
    private final Map<K, EObject> owners = new HashMap<>();
    private final Check check;
    private final Reporter reporter;

    public Claims(Check check, Reporter reporter) {
        this.check = check;
        this.reporter = reporter;
    }

    /**
     * Reports at a part of the statement if the thing is taken. True if it was free.
     *
     * @param message words the finding, given the first owner as in "device VS67 on line 4"
     */
    public boolean claim(K thing, EObject statement, EStructuralFeature part, UnaryOperator<String> message) {
        EObject owner = owners.putIfAbsent(thing, statement);
        if (owner != null) {
            reporter.report(
                    check, statement, part, message.apply(describe(owner) + " on line " + reporter.lineOf(owner)));
        }
        return owner == null;
    }

    private static String describe(EObject owner) {
        return owner instanceof Named named ? Kinds.of(named) + " " + named.getName() : describe(owner.eContainer());
    }
}
