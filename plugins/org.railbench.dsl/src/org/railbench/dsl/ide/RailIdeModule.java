package org.railbench.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.RailRuntimeModule;

/** Xtext's IDE services for the language. Only editors load them; the command line's checks do not. */
public final class RailIdeModule extends AbstractRailIdeModule {
    static <T> T service(Class<T> type) {
        return Holder.INJECTOR.getInstance(type);
    }

    private static final class Holder {
        static final Injector INJECTOR = create();

        private static Injector create() {
            // The grammar cannot be loaded until the language has been registered with EMF.
            RailLanguage.standalone();
            return Guice.createInjector(Modules2.mixin(new RailRuntimeModule(), new RailIdeModule()));
        }
    }
}
