package org.railbench.ui.monitor.radio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.RailFiles;
import org.railbench.dsl.text.SourceText;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.fieldbus.SerialPorts;
import org.railbench.radio.table.PublishedTable;
import org.railbench.radio.table.RadioBus;
import org.railbench.ui.projects.Projects;

/**
 * What radio traffic can be traced with.
 *
 * @param buses those in the saved files of the open projects and then the published table, each by its label
 * @param faulty the names of files with errors, which may hide a bus
 */
record RadioChoices(Map<String, RadioBus> buses, List<String> faulty, List<String> ports) {
    /** Slow. */
    static RadioChoices find() throws CoreException {
        List<IFile> files = new ArrayList<>();
        ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
            if (resource instanceof IFile file
                    && file.getLocation() != null
                    && RailFiles.isRailFile(file.getLocation().toPath())) {
                files.add(file);
            }
            return !resource.getName().startsWith(".");
        });
        RadioChoices choices = new RadioChoices(new LinkedHashMap<>(), new ArrayList<>(), serialPorts());
        files.forEach(choices::read);
        choices.buses.put("The VS67's published table", PublishedTable.BUS);
        return choices;
    }

    private void read(IFile file) {
        try {
            SourceText source = TextFile.read(file.getLocation().toPath()).source();
            // Checking a large station takes seconds, and one without this keyword has no bus.
            if (source.text().contains("radio")) {
                RailDocument document = RailLanguage.standalone().check(source);
                String place = " ("
                        + file.getFullPath()
                                .removeFirstSegments(
                                        Projects.containing(file).getFullPath().segmentCount() - 1)
                                .makeRelative()
                        + ")";
                document.trains().radioBuses().forEach(bus -> buses.put(bus.name() + place, bus));
                if (document.hasErrors()) {
                    faulty.add(file.getName());
                }
            }
        } catch (IOException | UnreadableTextException unreadable) {
            faulty.add(file.getName());
        }
    }

    private static List<String> serialPorts() {
        try {
            return SerialPorts.list().stream().map(SerialPorts.Found::device).toList();
        } catch (IOException noDriver) {
            // Opening a port will say why.
            return List.of();
        }
    }
}
