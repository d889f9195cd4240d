package org.railbench.ui.monitor.trace;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.railbench.commissioning.replay.Playback;
import org.railbench.ui.monitor.Controls;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.modules.BusViews;

/** Plays a recording, and winds it back and forth. It takes room only while there is one. */
final class TimelineBar {
    private static final int STEPS = 10_000;
    private static final List<Integer> SPEEDS = List.of(1, 2, 5, 10, 60);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.S").withZone(ZoneId.systemDefault());

    private final Composite row;
    private final Button play;
    private final Scale scale;
    private final Label time;
    private final Combo speed;
    private Optional<Playback> playback = Optional.empty();
    private Duration shown = Duration.ZERO;

    TimelineBar(Composite parent) {
        row = Controls.row(parent, 5);
        play = Controls.button(
                row,
                "Play",
                "Play the recording on the panel",
                () -> playback.ifPresent(present -> present.setPlaying(!present.isPlaying())));
        speed = new Combo(row, SWT.READ_ONLY);
        speed.setItems(SPEEDS.stream().map(factor -> factor + "×").toArray(String[]::new));
        speed.setToolTipText("Speed");
        speed.addListener(
                SWT.Selection,
                event -> playback.ifPresent(present -> present.setSpeed(SPEEDS.get(speed.getSelectionIndex()))));
        scale = new Scale(row, SWT.HORIZONTAL);
        scale.setMaximum(STEPS);
        scale.setIncrement(STEPS / 1000);
        scale.setPageIncrement(STEPS / 20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(scale);
        scale.addListener(
                SWT.Selection,
                event -> playback.ifPresent(present -> present.seek(
                        present.length().multipliedBy(scale.getSelection()).dividedBy(STEPS))));
        time = new Label(row, SWT.NONE);
        Controls.button(row, "End Replay", "Close the recording", CurrentConnection.get()::disconnect);
    }

    void setPlayback(Optional<Playback> wanted) {
        playback = wanted;
        speed.select(0);
        scale.setSelection(0);
        ((GridData) row.getLayoutData()).exclude = wanted.isEmpty();
        row.setVisible(wanted.isPresent());
        row.requestLayout();
    }

    void refresh() {
        playback.ifPresent(present -> {
            BusViews.say(play, present.isPlaying() ? "Hold" : "Play");
            BusViews.say(time, TIME.format(present.snapshot().at()));
            // Only when it has moved, or the knob would jump back from under the pointer during a long seek.
            if (!present.position().equals(shown)) {
                shown = present.position();
                scale.setSelection((int) Math.round((double) STEPS
                        * shown.toNanos()
                        / Math.max(1, present.length().toNanos())));
            }
        });
    }
}
