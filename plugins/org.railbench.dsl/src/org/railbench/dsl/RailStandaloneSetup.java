package org.railbench.dsl;

import com.google.inject.Injector;
import org.railbench.model.rail.RailPackage;

/** Sets the language up outside the workbench. */
public class RailStandaloneSetup extends RailStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // No extension registry announces the model here, and the grammar cannot be loaded without it.
        RailPackage.eINSTANCE.eClass();
        return super.createInjectorAndDoEMFRegistration();
    }
}
