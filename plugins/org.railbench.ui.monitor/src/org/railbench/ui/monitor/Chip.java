package org.railbench.ui.monitor;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.railbench.ui.monitor.drawing.Hue;

/** A line of white words on a coloured ground, which it paints itself so that no theme can change them. */
public final class Chip extends Canvas {

    private static final int MARGIN = 8;

    private final boolean centred;
    private String lead = "";
    private String rest = "";
    private RGB ground = new RGB(0, 0, 0);

    /** @param alignment {@link SWT#LEFT} or {@link SWT#CENTER} */
    public Chip(Composite parent, int alignment) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS | SWT.NO_BACKGROUND);
        centred = alignment == SWT.CENTER;
        addListener(SWT.Paint, event -> paint(event.gc));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    }

    /** @param bold what comes first */
    public void show(String bold, String plain, RGB colour) {
        if (!bold.equals(lead) || !plain.equals(rest) || !colour.equals(ground)) {
            lead = bold;
            rest = plain;
            ground = colour;
            // A narrow window cuts the line short.
            setToolTipText(LegacyActionTools.escapeMnemonics(text()));
            redraw();
        }
    }

    public String text() {
        return (lead + " " + rest).strip();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        GC gc = new GC(this);
        int line = gc.getFontMetrics().getHeight();
        gc.dispose();
        return new Point(Math.max(1, width), height == SWT.DEFAULT ? line + MARGIN : height);
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(new Color(ground));
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(Hue.WHITE.colour());
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        Point extent = gc.stringExtent(lead);
        int left = centred ? (size.x - extent.x) / 2 : MARGIN;
        int top = (size.y - extent.y) / 2;
        gc.drawString(lead, left, top, true);
        gc.setFont(JFaceResources.getDefaultFont());
        gc.drawString(rest, left + (lead.isEmpty() ? 0 : extent.x + 2 * MARGIN), top, true);
    }
}
