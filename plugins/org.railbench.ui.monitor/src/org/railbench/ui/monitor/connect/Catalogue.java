package org.railbench.ui.monitor.connect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.Watchers;
import org.railbench.ui.projects.Editors;
import org.railbench.ui.projects.Projects;

/** The stations and scenarios of the open projects, and the station that is chosen. For the UI thread only. */
public final class Catalogue {

    private static final Catalogue INSTANCE = new Catalogue();
    private static final String CHOSEN = "station";

    private final Watchers watchers = new Watchers();
    private final List<Runnable> waiting = new ArrayList<>();
    private Map<IResource, ProjectContents> projects = Map.of();
    private Optional<IFile> edited = Optional.empty();
    private boolean reading;
    private boolean outdated;

    private Catalogue() {}

    public static Catalogue get() {
        return INSTANCE;
    }

    /** Tells the listener of each change, until the control is disposed of. */
    public void watch(Control owner, Runnable listener) {
        watchers.add(owner, listener);
    }

    public List<StationEntry> stations() {
        return projects.values().stream()
                .flatMap(project -> project.stations().stream())
                .toList();
    }

    public Optional<StationEntry> chosen() {
        String label = Remembered.settings().get(CHOSEN);
        return stations().stream()
                .filter(entry -> entry.label().equals(label))
                .findFirst()
                .or(() -> stations().stream().findFirst());
    }

    public void choose(StationEntry entry) {
        Remembered.settings().put(CHOSEN, entry.label());
        watchers.tell();
    }

    /** At the end of the next reading, chooses a station of that file, or else of its project. */
    public void prefer(IFile file) {
        edited = Optional.of(file);
    }

    public ProjectContents projectOf(StationEntry entry) {
        return projects.getOrDefault(Projects.containing(entry.file()), ProjectContents.EMPTY);
    }

    /** Why {@link #chosen()} gives no station that can run. */
    public String whyNoStation() {
        return chosen().map(entry -> "Station " + entry.name()
                        + " has errors that keep it from running. See Problems, under Engineering.")
                .orElse(
                        reading
                                ? "Reading the stations..."
                                : "No open project has a station that can be read. Open one, or see Problems, under Engineering.");
    }

    /** What runs is what is saved, so this first offers to save. Cancelling that ends it. */
    public void saveAndRefresh(Runnable then) {
        if (IDE.saveAllEditors(new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
            refresh(then);
        }
    }

    /** Reads in the background what has changed, and then goes on. */
    public void refresh(Runnable then) {
        waiting.add(then);
        outdated = reading;
        if (!reading) {
            read();
        }
    }

    private void read() {
        reading = true;
        outdated = false;
        Map<IResource, ProjectContents> before = projects;
        Background.run("Reading the stations", () -> updated(before), this::take, failure -> take(Map.of()));
    }

    private void take(Map<IResource, ProjectContents> fresh) {
        projects = fresh;
        if (outdated) {
            read();
            return;
        }
        reading = false;
        edited.flatMap(file -> stationOf(entry -> entry.file().equals(file))
                        .or(() -> stationOf(
                                entry -> Projects.containing(entry.file()).equals(Projects.containing(file)))))
                .ifPresent(entry -> Remembered.settings().put(CHOSEN, entry.label()));
        edited = Optional.empty();
        watchers.tell();
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }

    private Optional<StationEntry> stationOf(Predicate<StationEntry> fits) {
        return chosen().filter(fits).or(() -> stations().stream().filter(fits).findFirst());
    }

    private static Map<IResource, ProjectContents> updated(Map<IResource, ProjectContents> before)
            throws CoreException {
        Map<IResource, Map<IFile, Path>> files = new LinkedHashMap<>();
        ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
            IPath place = resource.getLocation();
            if (resource instanceof IFile file
                    && place != null
                    && Editors.isRailFile(file)
                    && !file.getName().startsWith(".")) {
                files.computeIfAbsent(Projects.containing(file), project -> new LinkedHashMap<>())
                        .put(file, place.toPath());
            }
            return !resource.getName().startsWith(".");
        });
        Map<IResource, ProjectContents> fresh = new LinkedHashMap<>();
        files.forEach((project, members) -> fresh.put(
                project, before.getOrDefault(project, ProjectContents.EMPTY).updated(members)));
        return fresh;
    }
}
