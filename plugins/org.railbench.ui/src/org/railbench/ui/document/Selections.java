package org.railbench.ui.document;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.SafeRunner;

/** Lets the selection follow between text, diagram and tables. For the UI thread only. */
public final class Selections {
    private static final List<BiConsumer<Object, List<ElementSelection>>> LISTENERS = new CopyOnWriteArrayList<>();
    private static boolean publishing;
    private static List<ElementSelection> latest = List.of();

    private Selections() {}

    /** Tells every listener, the source's own too. What a listener publishes in answer is dropped as an echo. */
    public static void publish(Object source, List<ElementSelection> selection) {
        if (publishing) {
            return;
        }
        publishing = true;
        latest = selection;
        try {
            LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.accept(source, selection)));
        } finally {
            publishing = false;
        }
    }

    /** For a view that opens after the selection was made. */
    public static List<ElementSelection> latest() {
        return latest;
    }

    public static void addListener(BiConsumer<Object, List<ElementSelection>> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(BiConsumer<Object, List<ElementSelection>> listener) {
        LISTENERS.remove(listener);
    }
}
