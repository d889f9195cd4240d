package org.railbench.ui.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.railbench.dsl.RailDocument;
import org.railbench.station.StationAnalysis;
import org.railbench.ui.document.ElementSelection;
import org.railbench.ui.document.Selections;
import org.railbench.ui.projects.Editors;

/**
 * A view of the station in the active editor. It is worked out in the background, and only while it can be seen.
 *
 * @param <M> all that the view could show of a station, before filtering
 */
abstract class StationView<M> extends ViewPart {
    private record Reading<M>(StationAnalysis station, M model) {}

    private final BiConsumer<Object, List<ElementSelection>> follower = this::follow;
    private final IPartListener2 uncovered = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == StationView.this) {
                refresh();
            }
        }
    };
    private ActiveDocument active;
    private ViewFrame frame;
    private Control content;
    private Reading<M> shown;
    private Job job;
    private List<ElementSelection> selection = List.of();

    abstract String filterHint();

    abstract Control createContent(Composite parent);

    /** Runs in the background. Empty if errors keep the station from being read. */
    abstract Optional<M> read(RailDocument document, StationAnalysis station, IProgressMonitor monitor);

    /** Runs in the background, and returns what is left to do on the UI thread. */
    abstract Runnable prepare(M model, String filter);

    abstract void clear();

    abstract void select(M model, List<Subject> subjects);

    @Override
    public final void createPartControl(Composite parent) {
        frame = new ViewFrame(
                parent,
                filterHint(),
                inside -> {
                    content = createContent(inside);
                    return content;
                },
                this::refresh);
        active = new ActiveDocument(getSite().getPage(), this::startAfresh, analysis -> refresh());
        getSite().getPage().addPartListener(uncovered);
        Selections.addListener(follower);
        startAfresh();
        active.start();
        follow(null, Selections.latest());
    }

    @Override
    public void setFocus() {
        content.setFocus();
    }

    @Override
    public final void dispose() {
        if (active != null) {
            cancel();
            Selections.removeListener(follower);
            getSite().getPage().removePartListener(uncovered);
            active.stop();
        }
        super.dispose();
    }

    final ViewFrame frame() {
        return frame;
    }

    /** Only to be asked while something is shown. */
    final M model() {
        return shown.model();
    }

    final void publish(List<Subject> subjects) {
        if (shown != null) {
            selection = subjects.stream()
                    .map(subject -> new ElementSelection(
                            active.file().orElseThrow(), shown.station().name(), subject.kind(), subject.name()))
                    .toList();
            Selections.publish(this, selection);
        }
    }

    /** Brings up the text and the diagram, at what is selected here. */
    final void openSelection() {
        List<ElementSelection> wanted = selection;
        active.file().ifPresent(file -> Editors.open(getSite().getPage(), file));
        selection = wanted;
        Selections.publish(this, wanted);
    }

    final void refresh() {
        cancel();
        Optional<RailDocument> latest = active.latest();
        if (latest.isEmpty() || frame.isDisposed() || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        RailDocument document = latest.get();
        if (document.model().isPresent()) {
            frame.offerStations(
                    document.stations().stream().map(StationAnalysis::name).toList());
            if (shown != null && !shown.station().name().equals(frame.station())) {
                showNothing("");
            }
        }
        Optional<StationAnalysis> station = document.stations().stream()
                .filter(candidate -> candidate.name().equals(frame.station()))
                .findFirst();
        if (station.isEmpty() && shown == null) {
            showNothing(document.hasErrors() ? "" : "This file holds no station.");
        }
        job = new Update(document, station, shown, frame.filter());
        job.schedule();
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void startAfresh() {
        selection = List.of();
        if (!frame.isDisposed()) {
            frame.offerStations(List.of());
            showNothing(active.file().isPresent() ? "Reading..." : "Open a station to see it here.");
            refresh();
        }
    }

    private void showNothing(String why) {
        shown = null;
        clear();
        frame.summarize(why);
        frame.caution("");
        frame.remark("");
    }

    private void follow(Object source, List<ElementSelection> published) {
        if (source == this || published.stream().anyMatch(one -> !active.file().equals(Optional.of(one.file())))) {
            return;
        }
        selection = published;
        if (!published.isEmpty() && !published.get(0).station().equals(frame.station())) {
            frame.choose(published.get(0).station());
            refresh();
        } else if (shown != null) {
            showSelection();
        }
    }

    private void showSelection() {
        select(
                shown.model(),
                selection.stream()
                        .filter(one -> one.station().equals(shown.station().name()))
                        .map(one -> new Subject(one.kind(), one.name()))
                        .toList());
    }

    /** Reads the station unless only the filter or order has changed. If it cannot, the last reading stands in. */
    private final class Update extends Job {
        private final RailDocument document;
        private final Optional<StationAnalysis> station;
        private final Optional<Reading<M>> before;
        private final String filter;
        private final Display display = Display.getCurrent();

        Update(RailDocument document, Optional<StationAnalysis> station, Reading<M> before, String filter) {
            super("Updating " + getPartName());
            this.document = document;
            this.station = station;
            this.before = Optional.ofNullable(before);
            this.filter = filter;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            Optional<Reading<M>> fresh = station.flatMap(present -> before.filter(old -> old.station() == present)
                    .or(() -> read(document, present, monitor).map(model -> new Reading<>(present, model))));
            Optional<Reading<M>> reading = fresh.or(() -> before);
            Optional<Runnable> showing = reading.map(found -> prepare(found.model(), filter));
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (job == this && !frame.isDisposed()) {
                        shown = reading.orElse(null);
                        showing.ifPresent(Runnable::run);
                        finish(fresh.isPresent());
                    }
                });
            }
            return Status.OK_STATUS;
        }

        private void finish(boolean isFresh) {
            String caution = "The file has errors, so what is shown may be wrong or incomplete.";
            if (shown != null) {
                showSelection();
                caution = isFresh ? caution : "Out of date: the file has errors. This is its last readable state.";
            } else if (document.hasErrors()) {
                frame.summarize("");
                caution = "Nothing can be shown until the errors in the Problems view are corrected.";
            }
            frame.caution(document.hasErrors() ? caution : "");
        }
    }
}
