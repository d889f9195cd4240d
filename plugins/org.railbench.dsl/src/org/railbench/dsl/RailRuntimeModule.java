package org.railbench.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;

/** Binds the language's own services in place of Xtext's defaults. */
public class RailRuntimeModule extends AbstractRailRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return RailValueConverters.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return RailLinker.class;
    }
}
