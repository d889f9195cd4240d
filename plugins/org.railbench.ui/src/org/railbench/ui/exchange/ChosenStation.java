package org.railbench.ui.exchange;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.railbench.dsl.RailDocument;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import org.railbench.ui.document.SavedFile;
import org.railbench.ui.wizards.Refusal;
import org.railbench.ui.wizards.ReportingWizard;

/** A station and the checked file that it is in. */
record ChosenStation(RailDocument document, StationAnalysis analysis) {
    /** What a page asks for. The name may be empty if the file holds one station. */
    record Request(Path file, String name) {
        ChosenStation read(PrintWriter report, IProgressMonitor monitor) throws IOException, Refusal {
            monitor.subTask("Checking " + file.getFileName());
            RailDocument document = SavedFile.check(file);
            if (document.model().isEmpty()) {
                ReportingWizard.list(document.errors(), report);
                throw new Refusal("Correct these errors first.");
            }
            List<StationAnalysis> all = document.stations();
            return all.stream()
                    .filter(station ->
                            name.isEmpty() ? all.size() == 1 : station.name().equals(name))
                    .map(station -> new ChosenStation(document, station))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(
                            all.isEmpty()
                                    ? file.getFileName() + " holds no station."
                                    : "%s holds %s. Go back, and name one."
                                            .formatted(
                                                    file.getFileName(),
                                                    Wording.and(all.stream()
                                                            .map(StationAnalysis::name)
                                                            .toList()))));
        }
    }
}
