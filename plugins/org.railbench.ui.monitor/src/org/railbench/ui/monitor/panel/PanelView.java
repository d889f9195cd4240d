package org.railbench.ui.monitor.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.commissioning.StationFeed;
import org.railbench.commissioning.state.Notice;
import org.railbench.commissioning.state.Snapshot;
import org.railbench.interlocking.Station;
import org.railbench.model.diagnostics.Wording;
import org.railbench.ui.monitor.Background;
import org.railbench.ui.monitor.Chip;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.Headline;
import org.railbench.ui.monitor.connect.Catalogue;
import org.railbench.ui.monitor.connect.CatalogueRefresher;
import org.railbench.ui.monitor.connect.StationEntry;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.monitor.drawing.Legend;
import org.railbench.ui.monitor.drawing.PanelCanvas;
import org.railbench.ui.monitor.drawing.PanelState;
import org.railbench.ui.monitor.drawing.StationPicture;
import org.railbench.ui.monitor.scenario.Player;
import org.railbench.ui.monitor.wiring.WiringTestView;

/** The live diagram, which in Control is the operator's panel. Without a connection it shows all as unknown. */
public final class PanelView extends ViewPart {

    public static final String ID = "org.railbench.ui.monitor.panel";
    private static final RGB HINT = new RGB(0x20, 0x24, 0x28);
    private static final RGB REFUSAL = new RGB(0x8E, 0x1B, 0x1B);

    private final CurrentConnection current = CurrentConnection.get();
    private final Catalogue catalogue = Catalogue.get();
    private Chip banner;
    private Chip warning;
    private Chip hint;
    private PanelCanvas canvas;
    private PanelMouse mouse;
    private Optional<Station> wanted = Optional.empty();
    private String fileNote = "";
    private PanelState shown = PanelState.UNKNOWN;
    private Optional<String> message = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        PanelBar.create(parent, getSite().getPage(), () -> canvas);
        banner = new Chip(parent, SWT.LEFT);
        // It is there even while empty, so that the picture does not jump from under the pointer.
        warning = new Chip(parent, SWT.LEFT);
        canvas = new PanelCanvas(parent);
        Legend legend = new Legend(parent);
        hint = new Chip(parent, SWT.LEFT);
        Stream.of(banner, warning, legend, hint)
                .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        mouse = new PanelMouse(canvas, this::say, this::showWords);
        current.watch(parent, new Follower());
        catalogue.watch(parent, this::followStation);
        Player.get().watch(parent, this::showWords);
        // The Events view may be opened much later, and should then have what came before.
        Journal.get();
        CatalogueRefresher.attach(this, parent);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    public PanelCanvas canvas() {
        return canvas;
    }

    private void followStation() {
        Optional<Station> station = current.feed()
                .map(StationFeed::station)
                .or(() -> current.activity().isPresent()
                        ? wanted
                        : catalogue.chosen().flatMap(StationEntry::station));
        if (station.orElse(null) != wanted.orElse(null)) {
            wanted = station;
            showPicture(Optional.empty());
            station.ifPresent(present -> Background.run(
                    "Drawing the panel",
                    () -> new StationPicture(present),
                    picture -> {
                        if (!canvas.isDisposed() && wanted.orElse(null) == present) {
                            showPicture(Optional.of(picture));
                        }
                    },
                    why -> say(Optional.of(why))));
        }
        fileNote = current.connection()
                .map(Connection::setup)
                .filter(setup -> setup.library().isEmpty())
                .flatMap(setup -> noteOnFileOf(setup.station()))
                .orElse("");
        showWords();
    }

    private Optional<String> noteOnFileOf(Station running) {
        List<StationEntry> namesakes = catalogue.stations().stream()
                .filter(entry -> entry.name().equals(running.name()))
                .toList();
        return namesakes.stream()
                .filter(entry -> entry.station().equals(Optional.of(running)))
                .findFirst()
                .map(entry -> entry.errors() > 0 ? " Its file has errors, so it may be unsafe." : "")
                .or(() -> namesakes.stream()
                        .findFirst()
                        .map(changed -> " Its file has changed since; connect again to use it."));
    }

    private void showPicture(Optional<StationPicture> picture) {
        canvas.setPicture(picture, shown);
        mouse.reset();
    }

    private void showState(PanelState state) {
        if (!state.equals(shown)) {
            shown = state;
            canvas.show(state);
        }
    }

    private void say(Optional<String> words) {
        message = words;
        showWords();
    }

    private void showWords() {
        if (canvas.isDisposed()) {
            return;
        }
        Headline headline = Headline.of(current);
        banner.show(headline.mode(), headline.detail() + fileNote, headline.ground());
        String paused = PanelBar.isClockStopped() ? "PAUSED: the simulation's clock stands still." : "";
        String trouble = (headline.warning() + " " + paused).strip();
        RGB ground = trouble.isEmpty() ? Hue.GROUND.colour().getRGB() : Headline.TROUBLE;
        // An old alert must not keep the line from changing colour when data stop.
        warning.show(
                trouble,
                message.orElse(""),
                message.isPresent() && headline.warning().isEmpty() ? REFUSAL : ground);
        hint.show("", mouse.hint().orElseGet(this::advice), HINT);
    }

    private String advice() {
        if (current.feed().isEmpty()) {
            return wanted.isEmpty()
                    ? catalogue.whyNoStation()
                    : "Press Simulate to see trains run, or Connect to reach the modules on a serial port.";
        } else if (current.connection()
                .filter(open -> open.setup().mode() == Mode.CONTROL)
                .isEmpty()) {
            return "Point at an element for its state. The wheel zooms, and dragging moves the picture.";
        } else if (WiringTestView.isRunningIn(getSite().getPage())) {
            return "The wiring test has the outputs, so no route can be set until it ends.";
        }
        return Player.get().phase() == Player.Phase.PLAYING
                ? "A scenario is playing. To take over, click a start signal and an end, or right-click an element."
                : "Click a start signal and an end for a train route; middle-click or Shift-click for a shunt route. Right-click for commands.";
    }

    private final class Follower implements CurrentConnection.Listener {

        @Override
        public void feedChanged() {
            message = Optional.empty();
            showState(PanelState.UNKNOWN);
            mouse.reset();
            followStation();
        }

        @Override
        public void changed(Snapshot snapshot) {
            showState(PanelState.of(snapshot));
            mouse.refreshMenu();
            showWords();
        }

        @Override
        public void told(Notice notice) {
            if (notice.kind() != Notice.Kind.EVENT && notice.kind() != Notice.Kind.BUS) {
                say(Optional.of(Wording.capitalised(notice.text()) + "."));
            }
        }
    }
}
