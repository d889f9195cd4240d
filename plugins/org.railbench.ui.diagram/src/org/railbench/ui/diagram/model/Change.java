package org.railbench.ui.diagram.model;

import java.util.List;
import org.railbench.plan.Key;

/**
 * What a command makes of the text.
 *
 * @param text the whole text afterwards
 * @param selection what to select once it is drawn; empty leaves the selection as it is
 * @param notice what to tell the user
 * @param sequel runs on the UI thread after the text has changed
 */
public record Change(String text, List<Key> selection, String notice, Runnable sequel) {
    public static Change of(String text, List<Key> selection, String notice) {
        return new Change(text, selection, notice, () -> {});
    }
}
