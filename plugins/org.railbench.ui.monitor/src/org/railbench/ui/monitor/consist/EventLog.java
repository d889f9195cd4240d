package org.railbench.ui.monitor.consist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.railbench.cegnet.status.Happening;

/** The latest happenings. */
final class EventLog implements Consumer<Happening> {
    private static final int MOST_LINES = 300;

    private final Deque<Happening> lines = new ArrayDeque<>();

    @Override
    public void accept(Happening happening) {
        if (lines.size() == MOST_LINES) {
            lines.remove();
        }
        lines.add(happening);
    }

    List<Happening> lines() {
        return List.copyOf(lines);
    }
}
