package org.railbench.ui.diagram.commands;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.PlatformUI;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.edit.EditException;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Wording;
import org.railbench.station.StationAnalysis;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;

/** Adds the rows that the layout allows and the table lacks. */
public final class DeriveRoutesCommand extends TextCommand {
    private int added;

    public DeriveRoutesCommand(Diagram diagram) {
        super(diagram);
    }

    @Override
    protected String textAfter(Picture picture) {
        StationAnalysis station = picture.station()
                .filter(each -> each.layout().isPresent())
                .orElseThrow(() -> new EditException("Routes can be derived once the layout has no errors."));
        if (!station.hasSoundTable()) {
            throw new EditException("Correct the faulty rows first, or they might be added a second time.");
        }
        List<Route> missing = missingRoutes(station);
        added = missing.size();
        return RailLanguage.standalone().withRoutes(picture.document(), station, missing);
    }

    @Override
    protected String outcome() {
        return added == 0 ? "The table lacks no route." : "Added " + Wording.count(added, "route") + ".";
    }

    private List<Route> missingRoutes(StationAnalysis station) {
        List<Route> missing = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    missing.addAll(station.missingRoutes(true));
                } catch (TooManyRoutesException tooMany) {
                    throw new InvocationTargetException(tooMany);
                }
                if (monitor.isCanceled()) {
                    throw new InterruptedException();
                }
            });
        } catch (InvocationTargetException failure) {
            throw new EditException(
                    "No routes were added. " + failure.getCause().getMessage());
        } catch (InterruptedException cancelled) {
            throw new EditException("No routes were added.");
        }
        if (!diagram().isCurrent()) {
            throw new EditException("No routes were added, as the text changed meanwhile.");
        }
        return missing;
    }
}
