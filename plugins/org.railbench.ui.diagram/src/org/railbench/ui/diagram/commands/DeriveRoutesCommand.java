package org.railbench.ui.diagram.commands;

import java.util.List;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.edit.EditException;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.ui.diagram.model.Change;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;

/** Adds the rows that the layout allows and the table lacks. */
public final class DeriveRoutesCommand extends TextCommand {
    public DeriveRoutesCommand(Diagram diagram) {
        super(diagram);
    }

    @Override
    protected Change changeOf(Picture picture) {
        StationAnalysis station = picture.station()
                .filter(each -> each.layout().isPresent())
                .orElseThrow(() -> new EditException("Routes can be derived once the layout has no errors."));
        if (!station.hasSoundTable()) {
            throw new EditException("Correct the faulty rows first, or they might be added a second time.");
        }
        try {
            List<Route> missing = station.missingRoutes(true);
            return Change.of(
                    RailLanguage.standalone().withRoutes(picture.document(), station, missing),
                    List.of(),
                    missing.isEmpty()
                            ? "The table lacks no route."
                            : "Added " + Wording.count(missing.size(), "route") + ".");
        } catch (TooManyRoutesException tooMany) {
            throw new EditException("No routes were added. " + tooMany.getMessage());
        }
    }
}
