package org.railbench.ui.monitor;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.Setup;
import org.railbench.interlocking.Station;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.ConnectDialog;
import org.railbench.ui.monitor.connect.StationEntry;
import org.railbench.ui.monitor.scenario.Demonstration;
import org.railbench.ui.monitor.scenario.Player;

/** Carries out the commands of the Commissioning menu. */
public final class LiveCommands extends AbstractHandler {

    private static final String PREFIX = "org.railbench.ui.monitor.";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        switch (event.getCommand().getId().substring(PREFIX.length())) {
            case "engineering" -> CommissioningPerspective.switchTo(CommissioningPerspective.ENGINEERING, page);
            case "commissioning" -> CommissioningPerspective.enter(page);
            case "simulate" -> simulate(page);
            case "connect" -> connect(page);
            case "disconnect" -> CurrentConnection.get().disconnect();
            default ->
                throw new ExecutionException(
                        "No such command: " + event.getCommand().getId());
        }
        return null;
    }

    /** Runs the chosen station on simulated modules, with a few trains. */
    public static void simulate(IWorkbenchPage page) {
        withStation(
                page,
                (entry, station) -> Demonstration.of(station)
                        .ifPresentOrElse(
                                Player.get()::play,
                                () -> CurrentConnection.get()
                                        .connect(Setup.simulated(station, Mode.CONTROL), outcome -> {})));
    }

    public static void connect(IWorkbenchPage page) {
        withStation(
                page,
                (entry, station) -> new ConnectDialog(page.getWorkbenchWindow().getShell(), entry, station).open());
    }

    private static void withStation(IWorkbenchPage page, BiConsumer<StationEntry, Station> action) {
        CommissioningPerspective.enter(page);
        Catalogue catalogue = Catalogue.get();
        catalogue.saveAndRefresh(() -> {
            Optional<StationEntry> chosen = catalogue.chosen();
            chosen.flatMap(StationEntry::station)
                    .ifPresentOrElse(
                            station -> action.accept(chosen.orElseThrow(), station),
                            () -> MessageDialog.openInformation(
                                    page.getWorkbenchWindow().getShell(),
                                    "No Station to Run",
                                    catalogue.whyNoStation()));
        });
    }
}
