package org.railbench.ui.monitor.connect;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.railbench.interlocking.Station;
import org.railbench.ui.projects.Projects;

/**
 * A station in one of the open projects.
 *
 * @param station empty if it has errors that keep it from running; errors in its table do not
 * @param errors how many its file has
 */
public record StationEntry(IFile file, String name, Optional<Station> station, int errors) {

    /** The same for every version of the station, and fit to be shown. */
    public String label() {
        return name + " (" + Projects.containing(file).getName() + "/" + pathInProject(file) + ")";
    }

    public static String pathInProject(IFile file) {
        return file.getFullPath()
                .makeRelativeTo(Projects.containing(file).getFullPath())
                .toString();
    }
}
