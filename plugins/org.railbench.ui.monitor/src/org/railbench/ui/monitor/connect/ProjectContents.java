package org.railbench.ui.monitor.connect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.simulator.scenario.Scenario;

/**
 * The stations and scenarios in the saved files of one project.
 *
 * @param stamps of the files as they were read
 * @param faulty the names of the files whose errors may hide a station or a scenario
 */
public record ProjectContents(
        Map<IFile, Long> stamps, List<StationEntry> stations, List<ScenarioEntry> scenarios, List<String> faulty) {

    static final ProjectContents EMPTY = new ProjectContents(Map.of(), List.of(), List.of(), List.of());

    /** Slow, unless no file has changed. */
    ProjectContents updated(Map<IFile, Path> files) {
        Map<IFile, Long> present = new HashMap<>();
        files.forEach((file, place) -> present.put(file, place.toFile().lastModified() + file.getModificationStamp()));
        if (present.equals(stamps)) {
            return this;
        }
        ProjectContents fresh = new ProjectContents(present, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        files.forEach(fresh::read);
        return fresh;
    }

    private void read(IFile file, Path place) {
        String path = StationEntry.pathInProject(file);
        try {
            RailDocument document =
                    RailLanguage.standalone().check(TextFile.read(place).source());
            int errors = document.errors().size();
            document.stations()
                    .forEach(found -> stations.add(new StationEntry(file, found.name(), found.station(), errors)));
            Map<String, Integer> uses = new HashMap<>();
            for (Scenario found : document.scenarios()) {
                // Two of one name must be told apart.
                int use = uses.merge(found.name(), 1, Integer::sum);
                scenarios.add(ScenarioEntry.of(found, path + (use > 1 ? ", no. " + use : ""), document.source()));
            }
            if (errors > 0) {
                faulty.add(path);
            }
        } catch (IOException | UnreadableTextException unreadable) {
            // The Problems view says why.
            faulty.add(path);
        }
    }
}
