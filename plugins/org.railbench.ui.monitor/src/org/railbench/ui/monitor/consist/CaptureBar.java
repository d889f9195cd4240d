package org.railbench.ui.monitor.consist;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;

/** Plays a capture, or sets it to a time. */
final class CaptureBar {
    private static final int STEPS = 1000;

    private final Bar bar;
    private final Button play;
    private final Scale time;
    private CaptureSource source;
    private Scene scene = Scene.EMPTY;

    CaptureBar(Composite parent) {
        bar = new Bar(parent);
        play = bar.button("Play", "Play the capture at its own speed", this::toggle);
        time = bar.add(row -> new Scale(row, SWT.HORIZONTAL), true);
        time.setMaximum(STEPS);
        time.setToolTipText("The time in the capture");
        time.addListener(SWT.Selection, event -> {
            source.play(false);
            source.goTo(time.getSelection() == STEPS ? scene.length() : scene.length() / STEPS * time.getSelection());
        });
    }

    /** Hides the bar if the source is no capture. */
    void show(Source shown, Scene next) {
        boolean replaying = shown instanceof CaptureSource && next.length() > 0;
        bar.reveal(replaying);
        if (replaying) {
            // While it is paused, the slider belongs to the user.
            if (shown != source || next.playing() || scene.playing()) {
                time.setSelection((int) Math.round((double) STEPS * next.nanos() / next.length()));
            }
            source = (CaptureSource) shown;
            scene = next;
            Bar.relabel(play, next.playing() ? "Pause" : "Play");
        }
    }

    private void toggle() {
        if (!scene.playing() && scene.nanos() >= scene.length()) {
            source.goTo(0);
        }
        source.play(!scene.playing());
    }
}
