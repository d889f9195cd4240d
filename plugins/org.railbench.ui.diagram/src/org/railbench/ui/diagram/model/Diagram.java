package org.railbench.ui.diagram.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.ui.document.LiveDocument;

/** What one layout editor shows. It follows the text, and changes nothing but the text. For the UI thread only. */
public final class Diagram {
    private final LiveDocument live;
    private final Consumer<RailDocument> follower = this::drawInBackground;
    private final List<Runnable> listeners = new ArrayList<>();
    private final EditQueue edits = new EditQueue(this);
    private Job drawing;
    private Picture picture;
    private RailDocument broken;
    private String stationName = "";
    private Scale scale = Scale.USUAL;
    private List<String> routes = List.of();
    private Lighting lighting = Lighting.NONE;
    private String notice = "";
    private String noticeText = "";
    private List<Key> wantedSelection = List.of();
    private boolean closed;

    public Diagram(IFile file) {
        live = LiveDocument.connect(file);
        live.addListener(follower);
        live.latest().ifPresent(follower);
    }

    public void close() {
        closed = true;
        edits.clear();
        live.removeListener(follower);
        live.close();
    }

    public LiveDocument live() {
        return live;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    private void drawInBackground(RailDocument document) {
        if (drawing != null) {
            drawing.cancel();
        }
        Display display = Display.getCurrent();
        String wanted = stationName;
        drawing = Job.createSystem("Drawing", (ICoreRunnable) monitor -> {
            Optional<Picture> drawn = Picture.of(document, wanted);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!closed && live.latest().orElse(null) == document && wanted.equals(stationName)) {
                        show(document, drawn);
                    }
                });
            }
        });
        drawing.setPriority(Job.INTERACTIVE);
        drawing.schedule();
    }

    private void show(RailDocument document, Optional<Picture> drawn) {
        broken = drawn.isPresent() ? null : document;
        drawn.ifPresent(fresh -> {
            picture = fresh;
            lighting = Lighting.of(fresh, routes);
        });
        changed();
        edits.proceed();
    }

    /** The last good picture; empty until there has been one. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    public Plan plan() {
        return picture == null ? Picture.BLANK : picture.plan();
    }

    /** The first syntax error, while the text has one and the picture is therefore old. */
    public Optional<Diagnostic> breakage() {
        return Optional.ofNullable(broken)
                .flatMap(document -> document.diagnostics().stream().findFirst());
    }

    /** Whether the picture shows the present text, and no edit is on its way. */
    public boolean isCurrent() {
        return edits.isEmpty() && showsPresentText();
    }

    boolean showsPresentText() {
        return picture != null && isLatest(picture.document());
    }

    boolean knowsTextIsBroken() {
        return isLatest(broken);
    }

    private boolean isLatest(RailDocument document) {
        return live.isCurrent() && live.latest().orElseThrow() == document;
    }

    /** Changes the text soon. The command is given the picture of the text as it is then, on another thread. */
    public void edit(Function<Picture, Change> command) {
        edits.add(command);
    }

    public void showStation(String name) {
        if (!name.equals(stationName)) {
            stationName = name;
            live.latest().ifPresent(follower);
        }
    }

    public Scale scale() {
        return scale;
    }

    public void setScale(Scale wanted) {
        scale = wanted;
        changed();
    }

    public Lighting lighting() {
        return lighting;
    }

    public void lightRoutes(List<String> ids) {
        if (!ids.equals(routes)) {
            routes = ids;
            lighting = picture == null ? Lighting.NONE : Lighting.of(picture, ids);
            notice = "";
            changed();
        }
    }

    /** What came of the last edit, if there is anything to say. It lapses when the text changes again. */
    public String notice() {
        return notice.isEmpty() || noticeText.equals(live.document().get()) ? notice : "";
    }

    public void tell(String message) {
        notice = message;
        noticeText = live.document().get();
        changed();
    }

    /** Selects these when they have been drawn. */
    public void selectSoon(List<Key> keys) {
        wantedSelection = keys;
    }

    /** Hands over, once, what is waiting to be selected and has now been drawn. */
    public List<Key> takeWantedSelection() {
        List<Key> keys = wantedSelection;
        if (!showsPresentText()
                || keys.stream().anyMatch(key -> plan().symbol(key).isEmpty())) {
            return List.of();
        }
        wantedSelection = List.of();
        return keys;
    }
}
