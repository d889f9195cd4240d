package org.railbench.model.diagnostics;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;

/** Takes findings about model objects; whoever implements it knows where they stand in the text. */
public interface Reporter {
    /** Reports at the text of one feature of the object, or at the whole object if the feature is null or unset. */
    void report(Check check, EObject object, EStructuralFeature feature, String message);

    /** The line on which an object starts, for messages that point to a second place. */
    int lineOf(EObject object);

    /** How many errors have been reported, so that a check can hold back what would only follow from them. */
    int errorCount();

    /** Reports at the object's name, or at the whole object if it has none. */
    default void report(Check check, EObject object, String message) {
        report(check, object, object instanceof Named ? Literals.NAMED__NAME : null, message);
    }
}
