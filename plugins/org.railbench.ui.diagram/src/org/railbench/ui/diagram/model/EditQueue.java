package org.railbench.ui.diagram.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.railbench.dsl.edit.EditException;
import org.railbench.dsl.ide.RenameException;

/**
 * Carries out a diagram's commands in the order given. Each waits for the picture of the text before it, and is worked
 * out in the background, so that a user who outruns the analysis neither waits nor loses an edit.
 */
final class EditQueue {
    private final Diagram diagram;
    private final Display display = Display.getCurrent();
    private final Deque<Function<Picture, Change>> waiting = new ArrayDeque<>();
    private boolean working;

    /** The text that the waiting commands were meant for, with the commands before them carried out. */
    private String expected;

    EditQueue(Diagram diagram) {
        this.diagram = diagram;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void add(Function<Picture, Change> command) {
        if (waiting.isEmpty()) {
            expected = diagram.live().document().get();
        }
        waiting.add(command);
        proceed();
    }

    void clear() {
        waiting.clear();
    }

    /** Starts the next command, if the picture for it is there. */
    void proceed() {
        if (working || waiting.isEmpty() || !stillApplies()) {
            return;
        }
        if (diagram.showsPresentText()) {
            start(waiting.peek(), diagram.picture().orElseThrow());
        } else if (diagram.knowsTextIsBroken()) {
            refuse("The diagram cannot be edited while the text has a syntax error.");
        }
    }

    private boolean stillApplies() {
        if (diagram.live().file().isReadOnly()) {
            refuse("The file is read-only.");
        } else if (!expected.equals(diagram.live().document().get())) {
            refuse("The last edit was not made, as the text changed meanwhile.");
        }
        return !waiting.isEmpty();
    }

    private void start(Function<Picture, Change> command, Picture picture) {
        working = true;
        Job job = Job.createSystem("Editing", (ICoreRunnable) monitor -> {
            Runnable ending = () -> refuse("The edit failed.");
            try {
                Change change = command.apply(picture);
                ending = () -> apply(change);
            } catch (EditException | RenameException refused) {
                ending = () -> refuse(refused.getMessage());
            } finally {
                finish(ending);
            }
        });
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    private void finish(Runnable ending) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                try {
                    if (!waiting.isEmpty() && stillApplies()) {
                        ending.run();
                    }
                } finally {
                    working = false;
                }
                proceed();
            });
        }
    }

    private void apply(Change change) {
        waiting.remove();
        diagram.live().replaceText(change.text());
        expected = diagram.live().document().get();
        if (!change.selection().isEmpty()) {
            diagram.selectSoon(change.selection());
        }
        diagram.tell(change.notice());
        change.sequel().run();
    }

    /** The commands behind a refused one may have counted on it. */
    private void refuse(String why) {
        waiting.clear();
        diagram.tell(why);
    }
}
