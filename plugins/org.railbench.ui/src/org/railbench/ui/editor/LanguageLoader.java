package org.railbench.ui.editor;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.railbench.dsl.ide.Highlighting;

/** Sets the language up in the background. That takes about a second, for which no window should stand still. */
public final class LanguageLoader {
    private static final CompletableFuture<Void> LOADED = new CompletableFuture<>();

    static {
        Job.createSystem("Loading the language", (ICoreRunnable) monitor -> {
                    Highlighting.of("");
                    LOADED.complete(null);
                })
                .schedule();
    }

    private LanguageLoader() {}

    /** Starts the loading, if this is the first call. */
    public static CompletableFuture<Void> load() {
        return LOADED;
    }
}
